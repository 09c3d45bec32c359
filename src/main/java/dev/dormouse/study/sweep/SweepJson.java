package dev.dormouse.study.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.support.Version;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads and writes {@code sweep.json}. Seeds and sizes are texts there, as they may pass 2⁵³. */
final class SweepJson {
  private SweepJson() {}

  /** Throws {@link NumberFormatException} if a seed or a size is no number. */
  static SweepIdentity read(String text) throws JsonProcessingException {
    JsonNode json = new ObjectMapper().readTree(text);
    return new SweepIdentity(
        json.path("formatVersion").asInt(),
        json.has("shard") ? Shard.parse(json.path("shard").asText()) : Shard.WHOLE,
        texts(json.path("algorithms")),
        texts(json.path("graphs")),
        texts(json.path("seeds")).stream().map(Long::valueOf).toList(),
        entries(json.path("vary"), SweepJson::texts),
        entries(json.path("largestSize"), size -> Long.valueOf(size.asText())),
        texts(json.path("families")),
        entries(json.path("settings"), JsonNode::asText),
        entries(json.path("files"), JsonNode::asText));
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).distinct().toList();
  }

  private static <T> Map<String, T> entries(JsonNode object, Function<JsonNode, T> reader) {
    Map<String, T> entries = new LinkedHashMap<>();
    object.forEachEntry((name, value) -> entries.put(name, reader.apply(value)));
    return entries;
  }

  /** The file also has the version that last wrote to the folder, which no row depends on. */
  static String write(SweepIdentity sweep) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("formatVersion", sweep.formatVersion())
            .put("dormouseVersion", Version.NUMBER);
    if (!sweep.shard().equals(Shard.WHOLE)) {
      json.put("shard", sweep.shard().toString());
    }
    sweep.algorithms().forEach(json.putArray("algorithms")::add);
    sweep.graphs().forEach(json.putArray("graphs")::add);
    sweep.seeds().stream().map(String::valueOf).forEach(json.putArray("seeds")::add);
    ObjectNode axes = json.putObject("vary");
    sweep.vary().forEach((key, values) -> values.forEach(axes.putArray(key)::add));
    ObjectNode sizes = json.putObject("largestSize");
    sweep.largestSize().forEach((algorithm, size) -> sizes.put(algorithm, size.toString()));
    if (!sweep.families().isEmpty()) {
      sweep.families().forEach(json.putArray("families")::add);
    }
    sweep.settings().forEach(json.putObject("settings")::put);
    sweep.files().forEach(json.putObject("files")::put);
    return json.toPrettyString() + "\n";
  }
}

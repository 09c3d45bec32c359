package dev.dormouse.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.support.Version;
import java.io.UncheckedIOException;

/**
 * What the JSON of all commands shares. Fields may be added; none is removed or changes its
 * meaning.
 */
public final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private JsonReport() {}

  /** An object that holds only the versions of the format and of Dormouse. */
  public static ObjectNode versioned() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("formatVersion", FORMAT_VERSION)
        .put("dormouseVersion", Version.NUMBER);
  }

  /** A graph, and what was assumed and dropped in reading it. */
  public static ObjectNode of(LoadedGraph input) {
    ObjectNode json = versioned();
    Graph graph = input.graph();
    ObjectNode size =
        json.putObject("graph")
            .put("vertices", graph.vertices())
            .put("edges", graph.edges())
            .put("maxDegree", graph.maxDegree());
    input.doubts().forEach(size.putArray("doubts")::add);
    ObjectNode read =
        json.putObject("input").put("source", input.source()).put("format", input.format());
    read.put("selfLoops", input.selfLoops()).put("repeats", input.repeats());
    input.notes().forEach(read.putArray("notes")::add);
    return json;
  }

  /** The settings that fix a result. */
  public static JsonNode of(Settings settings) {
    try {
      return new ObjectMapper().readTree(settings.toJson());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}

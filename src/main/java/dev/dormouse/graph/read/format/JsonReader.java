package dev.dormouse.graph.read.format;

import static dev.dormouse.graph.read.format.JsonPoints.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.ReadLimits;
import dev.dormouse.graph.read.text.TextInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Node-link JSON, as NetworkX and D3 write it. Links name their ends by id; or, in the older form,
 * by position in the list of nodes. Also NetworkX's adjacency JSON; and, as positions, any list of
 * objects with coordinates, GeoJSON's among them.
 */
public final class JsonReader {
  private final ObjectMapper mapper =
      JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private final Draft draft;
  private final Ids named = new Ids();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final Map<String, Integer> byName = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private boolean endsAreNumbers = true;
  private final List<String> values = new ArrayList<>();
  private final List<JsonNode> adjacency = new ArrayList<>();
  private final IntArrayList adjacencyLines = new IntArrayList();
  private final JsonPoints points = new JsonPoints();
  private boolean directed;
  private int nodesWithoutId;

  private JsonReader(Draft draft) {
    this.draft = draft;
  }

  public static void read(TextInput text, Draft draft) throws IOException {
    JsonReader reader = new JsonReader(draft);
    reader
        .mapper
        .getFactory()
        .setStreamReadConstraints(
            StreamReadConstraints.builder().maxNestingDepth(ReadLimits.NESTING).build());
    try (JsonParser parser = reader.mapper.createParser(text)) {
      try {
        reader.document(parser);
      } catch (JsonProcessingException e) {
        String cause =
            e.getOriginalMessage().replaceFirst("(?s)(, from `| \\(start marker| \\(for ).*", "");
        throw new Malformed(
            line(parser),
            cause.startsWith("Unexpected end-of-input")
                ? "the JSON ends too soon; is it cut off?"
                : "the JSON is malformed: " + cause,
            e);
      }
    }
    reader.resolve();
  }

  private static int line(JsonParser parser) {
    return parser.currentLocation().getLineNr();
  }

  private void document(JsonParser parser) throws IOException {
    JsonToken start = parser.nextToken();
    if (start == JsonToken.START_ARRAY) {
      list(parser, "");
    }
    while (start == JsonToken.START_OBJECT && parser.nextToken() == JsonToken.FIELD_NAME) {
      member(
          parser,
          parser.currentName().strip().toLowerCase(Locale.ROOT).replaceFirst("^edges$", "links"));
    }
    boolean linked = seen.contains("links") || seen.contains("adjacency");
    if (!linked && !points.isEmpty()) {
      points.addTo(draft);
    } else if (!linked && draft.places.build(draft.ids.size()).isPresent()) {
      draft.placesOnly(Optional.empty());
    } else if (!linked || !seen.contains("nodes")) {
      throw new Malformed(
          line(parser),
          "this JSON has neither the lists \"nodes\" and \"links\" (or \"edges\" or \"adjacency\"), nor a list of nodes with coordinates");
    }
    if (parser.nextToken() != null) {
      draft.severalGraphs();
    }
    linkAdjacent(line(parser));
  }

  /** The lists are in the order of the nodes, which may come after them. */
  private void linkAdjacent(int lastLine) {
    if (seen.contains("adjacency") && adjacency.size() != draft.ids.size()) {
      throw new Malformed(
          lastLine,
          "there are "
              + draft.ids.size()
              + " nodes, and "
              + adjacency.size()
              + " lists in \"adjacency\"");
    }
    for (int vertex = 0; vertex < adjacency.size(); vertex++) {
      JsonNode owner = mapper.getNodeFactory().textNode(draft.ids.names().apply(vertex));
      for (JsonNode neighbour : adjacency.get(vertex)) {
        link(owner, neighbour, neighbour, adjacencyLines.getInt(vertex));
      }
    }
  }

  private void member(JsonParser parser, String key) throws IOException {
    JsonToken value = parser.nextToken();
    if (key.equals("directed") && value == JsonToken.VALUE_TRUE) {
      directed = true;
      draft.directed();
    }
    if (value == JsonToken.START_ARRAY) {
      list(parser, key);
    } else {
      parser.skipChildren();
    }
  }

  private void list(JsonParser parser, String key) throws IOException {
    seen.add(key);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      int line = line(parser);
      JsonNode item = mapper.readTree(parser);
      switch (key) {
        case "nodes" -> node(item, line);
        case "links" ->
            link(
                item.isArray() ? item.path(0) : field(item, "source", "from"),
                item.isArray() ? item.path(1) : field(item, "target", "to"),
                item,
                line);
        case "adjacency" -> {
          if (!item.isArray()) {
            throw new Malformed(line, "\"adjacency\" must have a list for each node");
          }
          adjacency.add(item);
          adjacencyLines.add(line);
        }
        default -> points.offer(key, item, line);
      }
    }
  }

  private void link(JsonNode source, JsonNode target, JsonNode item, int line) {
    end(source, line);
    end(target, line);
    lines.add(line);
    draft
        .values()
        .wanted()
        .ifPresent(
            name ->
                values.add(
                    text(
                        item.isArray()
                            ? item.path(2)
                            : field(item, name, name.equals(EdgeValues.WEIGHT) ? "value" : name))));
  }

  private static JsonNode field(JsonNode item, String... names) {
    if (item.has(names[0])) {
      return item.get(names[0]);
    }
    return Stream.of(names)
        .flatMap(
            name ->
                item.propertyStream()
                    .filter(field -> field.getKey().strip().equalsIgnoreCase(name)))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(item.path(""));
  }

  private void node(JsonNode item, int line) {
    JsonNode id = item.isObject() ? field(item, "id", "key") : item;
    nodesWithoutId += id.isMissingNode() ? 1 : 0;
    int vertex =
        draft.declare(id.isMissingNode() ? Integer.toString(draft.ids.size()) : text(id), line);
    if (nodesWithoutId != 0 && nodesWithoutId != vertex + 1) {
      throw new Malformed(line, "some nodes have an id and some have none");
    }
    Map<String, String> attributes = JsonPoints.attributes(item);
    draft.describe(vertex, attributes);
    if (id.isMissingNode()) {
      byName.merge(attributes.getOrDefault("name", ""), vertex, (one, other) -> -1);
    }
  }

  /** After a simulation, D3 has put the node itself in place of its id. */
  private void end(JsonNode end, int line) {
    JsonNode id = end.isObject() ? field(end, "id", "index", "name") : end;
    if (text(id).isEmpty()) {
      throw new Malformed(line, "a link needs a source and a target");
    }
    endsAreNumbers &= id.isInt() && id.asInt() >= 0;
    ends.add(named.add(text(id)));
  }

  private void resolve() {
    IntFunction<String> names = named.names();
    int[] vertexOf = new int[named.size()];
    Arrays.setAll(
        vertexOf,
        i ->
            byName.isEmpty() || endsAreNumbers
                ? draft.ids.find(names.apply(i))
                : byName.getOrDefault(names.apply(i), -1));
    // Positions are assumed only if no end is an id. Otherwise an unknown end is more likely a
    // slip.
    if (vertexOf.length > 0
        && endsAreNumbers
        && IntStream.of(vertexOf).allMatch(vertex -> vertex < 0)
        && named.largestNumber() < draft.ids.size()) {
      Arrays.setAll(vertexOf, i -> Integer.parseInt(names.apply(i)));
      draft.note("links give the positions of their ends in the list of nodes");
    }
    for (int i = 0; i < ends.size(); i++) {
      if (vertexOf[ends.getInt(i)] < 0) {
        throw new Malformed(
            lines.getInt(i / 2),
            "a link ends at "
                + Malformed.quote(names.apply(ends.getInt(i)))
                + ", which names no one node");
      } else if (i % 2 == 1) {
        int link = i / 2;
        draft
            .values()
            .add(
                vertexOf[ends.getInt(i - 1)],
                vertexOf[ends.getInt(i)],
                directed || seen.contains("adjacency") ? Way.ONE : Way.UNSAID,
                lines.getInt(link),
                name -> values.get(link));
      }
    }
  }
}

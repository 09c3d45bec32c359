package dev.dormouse.graph.read.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.ReadLimits;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A JSON document, with all its lists. A list of links may be long, so it is not kept in the tree,
 * but as {@link JsonLinks}.
 */
final class JsonTree {
  /**
   * A list, or an object that may stand for one.
   *
   * @param path the keys that lead to it
   * @param holder the object that has it
   * @param items the list itself; empty for a list of links
   */
  record Place(List<String> path, JsonNode holder, JsonNode items) {
    /** Its key, in lower case. */
    String name() {
      return path.isEmpty() ? "" : plain(path.get(path.size() - 1));
    }

    boolean isNamedAsNodes() {
      return JsonNodes.NAMES.contains(name());
    }

    boolean isNamedAsLinks() {
      return JsonLinks.NAMES.contains(name());
    }

    @Override
    public String toString() {
      return String.join("/", path);
    }
  }

  /**
   * In a list that is not named as nodes, only so many items keep their line. The others get the
   * list's.
   */
  private static final int LINES_KEPT = 100_000;

  private static final StreamReadConstraints LIMITS =
      StreamReadConstraints.builder().maxNestingDepth(ReadLimits.NESTING).build();

  final List<Place> places = new ArrayList<>();
  final List<JsonLinks> links = new ArrayList<>();

  /** Whether more follows the first value, as in JSON Lines. Only the first is read. */
  boolean hasFurtherValues;

  private final IdentityHashMap<JsonNode, Integer> lines = new IdentityHashMap<>();
  private final ObjectMapper mapper = mapper();
  private final Draft draft;

  JsonTree(TextInput text, Draft draft) throws IOException {
    this.draft = draft;
    mapper.getFactory().setStreamReadConstraints(LIMITS);
    try (JsonParser parser = mapper.createParser(text)) {
      try {
        if (parser.nextToken() != null) {
          value(parser, List.of(), mapper.missingNode());
        }
        if (parser.nextToken() != null) {
          hasFurtherValues = true;
          draft.severalGraphs();
        }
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
    places.sort(Comparator.comparingInt(place -> place.path().size()));
    links.sort(Comparator.comparingInt(list -> list.place.path().size()));
  }

  static ObjectMapper mapper() {
    return JsonMapper.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  }

  private static String plain(String key) {
    return key.strip().toLowerCase(Locale.ROOT);
  }

  private static int line(JsonParser parser) {
    return parser.currentLocation().getLineNr();
  }

  /** One way, if the object that has a list says that its graph is directed. */
  Way way(Place list, Way otherwise) {
    boolean directed =
        list.holder()
            .propertyStream()
            .filter(field -> plain(field.getKey()).equals("directed"))
            .anyMatch(field -> field.getValue().booleanValue());
    return directed ? draft.way(true) : otherwise;
  }

  /** The line on which a list or an object starts. Any other value gets that of its container. */
  int lineOf(JsonNode value, JsonNode container) {
    return lines.getOrDefault(value, lines.getOrDefault(container, 1));
  }

  private JsonNode value(JsonParser parser, List<String> path, JsonNode holder) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return scalar(parser);
    }
    JsonNode items =
        parser.isExpectedStartArrayToken() ? mapper.createArrayNode() : mapper.createObjectNode();
    Place place = new Place(path, holder, items);
    if (!holder.isArray()) {
      lines.put(place.items(), line(parser));
    }
    places.add(place);
    int count = places.size();
    if (place.items() instanceof ObjectNode object) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        object.set(
            key,
            parser.currentToken().isStructStart()
                ? value(parser, Stream.concat(path.stream(), Stream.of(key)).toList(), object)
                : scalar(parser));
      }
      // An object of plain fields stands for no list. There may be millions of them.
      if (holder.isArray() && places.size() == count) {
        places.remove(count - 1);
      }
    } else {
      list(parser, place);
    }
    return place.items();
  }

  /** The commonest values are made directly, which is several times as quick. */
  private JsonNode scalar(JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.VALUE_STRING)) {
      return TextNode.valueOf(parser.getText());
    } else if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
      return DoubleNode.valueOf(parser.getDoubleValue());
    }
    return parser.isExpectedNumberIntToken() && parser.getNumberType() == JsonParser.NumberType.INT
        ? IntNode.valueOf(parser.getIntValue())
        : mapper.readTree(parser);
  }

  /** The first item shows whether a list is one of links. */
  private void list(JsonParser parser, Place place) throws IOException {
    JsonLinks found = null;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      int line = line(parser);
      int before = places.size();
      JsonNode item =
          found != null || place.isNamedAsNodes()
              ? mapper.readTree(parser)
              : value(parser, place.path(), place.items());
      if (found == null
          && place.items().isEmpty()
          && JsonLinks.starts(place, item, draft.options)) {
        found = linksAt(place, item);
        places.subList(before, places.size()).clear();
      }
      if (found != null) {
        found.add(item, line);
      } else {
        ((ArrayNode) place.items()).add(item);
        if (item.isContainerNode()
            && (place.items().size() <= LINES_KEPT || place.isNamedAsNodes())) {
          lines.put(item, line);
        }
      }
    }
  }

  /**
   * Where each node has its own list of links, those lists are one table. Lists that are named as
   * links belong to separate graphs.
   */
  private JsonLinks linksAt(Place place, JsonNode first) {
    JsonLinks last = links.isEmpty() ? null : links.get(links.size() - 1);
    if (last == null || !last.place.path().equals(place.path()) || place.isNamedAsLinks()) {
      last = new JsonLinks(place, JsonLinks.endFields(first, draft.options), draft);
      links.add(last);
    }
    return last;
  }

  /** An object's fields by their names in lower case, and then those of the objects inside it. */
  static Map<String, JsonNode> fields(JsonNode item) {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    Stream.concat(Stream.of(item), item.valueStream().filter(inner -> item.isObject()))
        .flatMap(JsonNode::propertyStream)
        .forEach(field -> fields.putIfAbsent(plain(field.getKey()), field.getValue()));
    return fields;
  }

  /** The first of some fields that an object has, or a missing node. */
  static JsonNode field(JsonNode item, String... names) {
    if (item.has(names[0])) {
      return item.get(names[0]);
    }
    Map<String, JsonNode> fields = fields(item);
    return Stream.of(names)
        .flatMap(name -> Stream.ofNullable(fields.get(name.toLowerCase(Locale.ROOT))))
        .findFirst()
        .orElse(item.path(""));
  }

  /** NetworkX writes a tuple as a list. */
  static String text(JsonNode value) {
    return value.isContainerNode() ? value.toString() : value.isNull() ? "" : value.asText();
  }

  static boolean isListOfIds(JsonNode list) {
    return list.isArray()
        && list.valueStream().allMatch(id -> id.isTextual() || id.isIntegralNumber());
  }
}

package dev.dormouse.graph.read.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.text.Malformed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list of nodes in JSON, and which of them each end of a link means.
 *
 * <p>A node's id is its {@code id}, or else the field whose values the ends match. An end may also
 * be an object with that field, or one of a node's listed aliases. A whole number matches only a
 * field that is named like an id, and is otherwise a position in the list.
 */
final class JsonNodes {
  static final Set<String> NAMES = Set.of("nodes", "vertices");

  private static final String ID = "id";
  private static final Pattern LIKE_AN_ID =
      Pattern.compile(
          "(.*[_ -]|node|vertex|device|mote|sensor|station|router|n|u)?(id|index)|.*addr(ess)?");

  /** The surest fields come first. */
  private static final List<String> PREFERRED = List.of(ID, "index", "name");

  /** Stands in place of a vertex for an end that fits no node, and for one that fits several. */
  private static final int UNKNOWN = -1;

  private static final int AMBIGUOUS = -2;

  private final JsonTree tree;
  private final JsonNode list;
  private final List<JsonNode> items;
  private final List<Map<String, JsonNode>> fields = new ArrayList<>();

  /** For a list, or an object from ids to nodes. */
  JsonNodes(JsonTree tree, JsonNode list) {
    this.tree = tree;
    this.list = list;
    items = list.valueStream().toList();
    Iterator<String> keys = list.fieldNames();
    for (JsonNode item : items) {
      Map<String, JsonNode> own = JsonTree.fields(item);
      JsonNode id =
          keys.hasNext() ? TextNode.valueOf(keys.next()) : item.isObject() ? ownId(item) : item;
      own.remove(ID);
      if (!id.isMissingNode()) {
        own.put(ID, id);
      }
      fields.add(own);
    }
  }

  /** The id of another object inside a node, such as its group, is not the node's. */
  private static JsonNode ownId(JsonNode item) {
    return item.propertyStream()
        .filter(field -> field.getKey().strip().matches("(?i)id|key"))
        .min(Map.Entry.comparingByKey(String.CASE_INSENSITIVE_ORDER))
        .map(Map.Entry::getValue)
        .orElse(item.path("data").path(ID));
  }

  /** What an end is called where there is no list of nodes. */
  static String idOf(JsonNode end) {
    if (!end.isObject()) {
      return JsonTree.text(end);
    }
    Map<String, JsonNode> own = JsonTree.fields(end);
    return Stream.concat(
            PREFERRED.stream(),
            own.keySet().stream()
                .filter(key -> key.equals("node") || LIKE_AN_ID.matcher(key).matches()))
        .flatMap(key -> Stream.ofNullable(own.get(key)))
        .map(JsonTree::text)
        .findFirst()
        .orElse("");
  }

  /** The field that identifies the most ends, and each end's vertex by it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Match(String key, int[] vertexOf) {
    long found() {
      return IntStream.of(vertexOf).filter(vertex -> vertex >= 0).count();
    }
  }

  Match match(List<JsonNode> ends) {
    Map<String, JsonNode> first = fields.isEmpty() ? Map.of() : fields.get(0);
    // The order of a node's fields must not decide.
    Stream<String> own =
        first.entrySet().stream()
            .sorted(
                Comparator.comparing(
                        (Map.Entry<String, JsonNode> field) ->
                            !LIKE_AN_ID.matcher(field.getKey()).matches())
                    .thenComparing(field -> field.getValue().isNumber())
                    .thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey);
    Match best = match(ID, ends);
    for (String key : Stream.concat(PREFERRED.stream(), own).distinct().toList()) {
      Match other = best.found() == ends.size() || !identifies(key) ? best : match(key, ends);
      best = other.found() > best.found() ? other : best;
    }
    return best;
  }

  /**
   * Every node must have a value of its own. Only names may repeat, and are then of no one node.
   */
  private boolean identifies(String key) {
    return key.equals("name")
        || fields.stream()
                .flatMap(own -> Stream.ofNullable(own.get(key)))
                .filter(JsonNode::isValueNode)
                .map(JsonTree::text)
                .distinct()
                .count()
            == fields.size();
  }

  private Match match(String key, List<JsonNode> ends) {
    Map<String, Integer> byAlias = new HashMap<>();
    Map<String, Integer> byKey = new HashMap<>();
    BinaryOperator<Integer> onlyOne = (one, other) -> one.equals(other) ? one : AMBIGUOUS;
    for (int vertex = 0; vertex < fields.size(); vertex++) {
      JsonNode value = fields.get(vertex).get(key);
      if (value != null) {
        byKey.merge(JsonTree.text(value), vertex, onlyOne);
        for (JsonNode alias : aliases(vertex)) {
          byAlias.merge(alias.asText(), vertex, onlyOne);
        }
      }
    }
    String[] names =
        key.equals(ID) ? new String[] {ID, "index", "name", "node"} : new String[] {key};
    int[] vertexOf = new int[ends.size()];
    for (int i = 0; i < vertexOf.length; i++) {
      JsonNode end = ends.get(i).isObject() ? JsonTree.field(ends.get(i), names) : ends.get(i);
      String text = JsonTree.text(end);
      boolean isPosition = end.isNumber() && !LIKE_AN_ID.matcher(key).matches();
      vertexOf[i] =
          isPosition ? UNKNOWN : byKey.getOrDefault(text, byAlias.getOrDefault(text, UNKNOWN));
    }
    return new Match(key, vertexOf);
  }

  private List<JsonNode> aliases(int vertex) {
    return fields.get(vertex).values().stream()
        .filter(JsonNode::isArray)
        .flatMap(JsonNode::valueStream)
        .filter(JsonNode::isTextual)
        .toList();
  }

  private int[] positions(List<JsonNode> ends) {
    return ends.stream()
        .map(end -> end.isObject() ? JsonTree.field(end, ID, "index") : end)
        .mapToInt(end -> end.isInt() && end.asInt() < items.size() ? end.asInt() : -1)
        .toArray();
  }

  /** Whether most ends of some links are these nodes, by a field or by position. */
  boolean hasMostOf(JsonLinks links) {
    return links.mostlyMatch(match(links.ends()).vertexOf())
        || links.mostlyMatch(positions(links.ends()));
  }

  /**
   * Declares the nodes, and returns the vertex of each distinct end of some links, or a negative
   * number.
   */
  int[] addTo(Draft draft, JsonLinks links) {
    List<JsonNode> ends = links.ends();
    Match match = match(ends);
    boolean hasIds = fields.stream().anyMatch(own -> own.containsKey(ID));
    int[] positions = positions(ends);
    boolean mayBePositions = IntStream.of(positions).allMatch(position -> position >= 0);
    // Where some ends are ids, an unknown one is more likely a slip than a position.
    boolean byPosition =
        match.found() < ends.size()
            && (match.found() == 0 || !match.key().equals(ID))
            && mayBePositions;
    // A node that has only a name is numbered, and keeps the name as its label.
    String naming = hasIds ? ID : byPosition || match.key().matches("id|name") ? "" : match.key();
    for (int vertex = 0; vertex < items.size(); vertex++) {
      int line = tree.lineOf(items.get(vertex), list);
      JsonNode id =
          naming.isEmpty() ? TextNode.valueOf("" + vertex) : fields.get(vertex).get(naming);
      if (id == null) {
        throw new Malformed(line, "some nodes have an id and some have none");
      }
      draft.describe(
          draft.declare(JsonTree.text(id), line), JsonPoints.attributes(items.get(vertex)));
    }
    if (byPosition) {
      draft.note("links give the positions of their ends in the list of nodes");
    } else if (!match.key().equals(ID)) {
      draft.note("links name their ends by the nodes' " + match.key());
    }
    if (!mayBePositions && links.mostlyMatch(match.vertexOf())) {
      addUnlisted(draft, ends, match.vertexOf());
    }
    return byPosition ? positions : match.vertexOf();
  }

  /** A mesh network's map often keeps the links of a node that has left. */
  private void addUnlisted(Draft draft, List<JsonNode> ends, int[] vertexOf) {
    for (int i = 0; i < vertexOf.length; i++) {
      String id = vertexOf[i] == UNKNOWN ? idOf(ends.get(i)) : "";
      int known = draft.ids.find(id);
      if (!id.isEmpty() && (known < 0 || known >= items.size())) {
        vertexOf[i] = draft.ids.add(id);
      }
    }
    if (draft.ids.size() > items.size()) {
      draft.note(
          "vertices that links end at, and that the list of nodes lacks, were added: %s, such as %s"
              .formatted(
                  draft.ids.size() - items.size(),
                  Malformed.quote(draft.ids.names().apply(items.size()))));
    }
  }
}

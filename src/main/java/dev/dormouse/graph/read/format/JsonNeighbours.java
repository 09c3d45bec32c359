package dev.dormouse.graph.read.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.format.JsonTree.Place;
import dev.dormouse.graph.read.table.TableReader;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.write.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** JSON in which each vertex has its neighbours, or its row of a matrix. */
final class JsonNeighbours {
  /** Neighbours are vertices, so at least this share of them are keys too. Leaves need not be. */
  private static final double NEIGHBOURS_AMONG_KEYS = 0.25;

  private static final Pattern FIELD =
      Pattern.compile(
          "(?i).*(neighbou?r|adjacen|peer|friend|connect|link|edge).*|adj|nbrs|children");

  private final JsonTree tree;
  private final Draft draft;

  /** Where to look. With a radius the edges come from positions, so there is nowhere. */
  private final List<Place> places;

  JsonNeighbours(JsonTree tree, Draft draft) {
    this.tree = tree;
    this.draft = draft;
    places = draft.options.radius().isEmpty() ? tree.places : List.of();
  }

  /** Nodes that have a field with their neighbours. Says whether there are such. */
  boolean readFields() {
    for (Place place : places) {
      Optional<String> field = fieldOf(place.items());
      if (field.isPresent() && read(place, field.get())) {
        return true;
      }
    }
    return false;
  }

  /** The one field that is named as neighbours are, and has a list. */
  private static Optional<String> fieldOf(JsonNode nodes) {
    if (nodes.size() < 2 || !nodes.valueStream().allMatch(JsonNode::isObject)) {
      return Optional.empty();
    }
    List<String> fields =
        nodes
            .valueStream()
            .limit(Clues.ROWS)
            .flatMap(JsonNode::propertyStream)
            .filter(field -> field.getValue().isContainerNode() && !field.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .distinct()
            .filter(FIELD.asMatchPredicate())
            .toList();
    return fields.size() == 1 ? Optional.of(fields.get(0)) : Optional.empty();
  }

  private boolean read(Place place, String field) {
    JsonNodes nodes = new JsonNodes(tree, place.items());
    JsonLinks links = linksOf(place, place.items(), node -> node.path(field));
    if (!nodes.hasMostOf(links)) {
      return false;
    }
    links.addTo(nodes.addTo(draft, links), tree.way(place, Way.UNSAID));
    draft.note("each node lists its neighbours in " + field);
    return true;
  }

  /** NetworkX's lists of neighbours, which are in the order of the nodes. */
  void readAdjacency(Place nodes, JsonNode lists) {
    int count = nodes.items().size();
    if (lists.size() != count || !lists.valueStream().allMatch(JsonNode::isArray)) {
      throw new Malformed(
          tree.lineOf(lists, lists),
          "there are " + count + " nodes, and " + lists.size() + " lists in \"adjacency\"");
    }
    JsonLinks links = linksOf(nodes, lists, list -> list);
    links.addTo(new JsonNodes(tree, nodes.items()).addTo(draft, links), tree.way(nodes, Way.ONE));
  }

  /** The links from each vertex, given an item for each, and the way from it to the neighbours. */
  private JsonLinks linksOf(Place place, JsonNode items, UnaryOperator<JsonNode> neighbours) {
    JsonLinks links = new JsonLinks(place, List.of(), draft);
    int vertices = 0;
    for (JsonNode item : items) {
      int vertex = vertices++;
      int line = tree.lineOf(item, items);
      forEachNeighbour(
          neighbours.apply(item), (end, data) -> links.addFrom(vertex, end, data, line));
    }
    return links;
  }

  /**
   * Neighbours are the items of a list, or the keys of an object. Each may come with its link's
   * values.
   */
  private static void forEachNeighbour(JsonNode neighbours, BiConsumer<JsonNode, JsonNode> action) {
    if (neighbours.isArray()) {
      neighbours.forEach(
          end -> action.accept(end, end.isObject() ? end : MissingNode.getInstance()));
    }
    neighbours
        .properties()
        .forEach(end -> action.accept(TextNode.valueOf(end.getKey()), end.getValue()));
  }

  /** An object whose keys are the vertices. Says whether there is one. */
  boolean readKeys() throws IOException {
    for (Place place : places) {
      if (isMatrix(place.items())) {
        readMatrix(place.items());
        return true;
      } else if (listsNeighbours(place.items())) {
        readLists(place);
        return true;
      }
    }
    return false;
  }

  private void readLists(Place place) {
    place.items().fieldNames().forEachRemaining(draft.ids::add);
    JsonLinks links = linksOf(place, place.items(), list -> list);
    links.addTo(links.addEnds(), tree.way(place, Way.UNSAID));
    draft.note("each key is a vertex, with its neighbours");
  }

  private static boolean listsNeighbours(JsonNode object) {
    Predicate<JsonNode> isList = own -> own.isObject() || JsonTree.isListOfIds(own);
    if (!object.isObject() || !object.valueStream().allMatch(isList)) {
      return false;
    }
    List<String> named = new ArrayList<>();
    object.forEach(own -> forEachNeighbour(own, (end, data) -> named.add(end.asText())));
    return !named.isEmpty()
        && named.stream().filter(object::has).count() >= NEIGHBOURS_AMONG_KEYS * named.size();
  }

  /** Each key has a number for each key, itself included, by name or in their order. */
  private static boolean isMatrix(JsonNode object) {
    Predicate<JsonNode> isRow =
        row ->
            row.size() == object.size()
                && row.valueStream()
                    .allMatch(cell -> cell.isNumber() || cell.isBoolean() || cell.isNull())
                && row.propertyStream().allMatch(cell -> object.has(cell.getKey()));
    // Lists that name each key once are the neighbours in a complete graph with loops.
    Predicate<JsonNode> namesEachKey =
        row ->
            row.valueStream().map(JsonNode::asText).filter(object::has).distinct().count()
                == object.size();
    return object.isObject()
        && object.size() > 1
        && object.valueStream().allMatch(isRow)
        && !object.valueStream().allMatch(namesEachKey.and(JsonNode::isArray));
  }

  /** It is read as its table would be, so that it has the same ways to say "no edge". */
  private void readMatrix(JsonNode object) throws IOException {
    List<String> keys = object.propertyStream().map(Map.Entry::getKey).toList();
    StringWriter table = new StringWriter();
    Csv csv = new Csv(table);
    csv.row(Stream.concat(Stream.of(""), keys.stream()).toArray(String[]::new));
    for (String key : keys) {
      JsonNode row = object.get(key);
      Stream<JsonNode> cells = row.isArray() ? row.valueStream() : keys.stream().map(row::path);
      csv.row(Stream.concat(Stream.of(key), cells.map(JsonNode::asText)).toArray(String[]::new));
    }
    draft.format = Format.MATRIX;
    try {
      TableReader.read(TextInput.of(table.toString()), draft);
    } finally {
      draft.format = Format.JSON;
    }
  }
}

package dev.dormouse.graph.read.format;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.format.JsonTree.Place;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds a graph in JSON, at any depth. It takes the first of these that is there: a list of links,
 * with or without a list of nodes; nodes with their neighbours; NetworkX's nodes and adjacency;
 * objects with coordinates; an object from each vertex to its neighbours.
 */
public final class JsonReader {

  private final JsonTree tree;
  private final Draft draft;
  private final JsonNeighbours neighbours;

  private JsonReader(JsonTree tree, Draft draft) {
    this.tree = tree;
    this.draft = draft;
    neighbours = new JsonNeighbours(tree, draft);
  }

  public static void read(TextInput text, Draft draft) throws IOException {
    JsonReader reader = new JsonReader(new JsonTree(text, draft), draft);
    if (!reader.readLinks()
        && !reader.neighbours.readFields()
        && !reader.readNodes()
        && !reader.readPoints()
        && !reader.neighbours.readKeys()) {
      throw reader.nothingFound();
    }
  }

  private Optional<Place> beside(Place place, Set<String> names) {
    return tree.places.stream()
        .filter(other -> names.contains(other.name()) && sameHolder(other, place))
        .findFirst();
  }

  @SuppressWarnings("ReferenceEquality") // Two objects may have the same content.
  private static boolean sameHolder(Place one, Place other) {
    return one.holder() == other.holder();
  }

  /** A list that has nodes beside it is the likeliest, and then one that is named as links. */
  private int rank(JsonLinks list) {
    return (beside(list.place, JsonNodes.NAMES).isPresent() ? 0 : 2)
        + (list.place.isNamedAsLinks() ? 0 : 1);
  }

  private boolean readLinks() {
    List<JsonLinks> picked =
        tree.links.stream().filter(list -> draft.options.picks(list.place.toString())).toList();
    List<JsonLinks> all = picked.isEmpty() ? tree.links : picked;
    int best = all.stream().mapToInt(this::rank).min().orElse(-1);
    List<JsonLinks> likeliest = all.stream().filter(list -> rank(list) == best).toList();
    if (likeliest.isEmpty()
        || (best > 0
            && nodeLists().anyMatch(nodes -> beside(nodes, Set.of("adjacency")).isPresent()))) {
      return false;
    }
    if (likeliest.size() > 1 && best > 0) {
      Stream<String> names = likeliest.stream().map(list -> list.place.toString()).distinct();
      throw new InputException(
          "It has several lists of links. Give --member with one of: "
              + names.limit(20).collect(joining(", "))
              + ".");
    } else if (likeliest.size() > 1) {
      draft.severalGraphs();
    }
    JsonLinks links = likeliest.get(0);
    if (best > 0 || links.place.path().size() > 1) {
      draft.note(
          "the links are in the list "
              + (links.place.path().isEmpty() ? "that is the whole file" : links.place));
    }
    Optional<JsonNodes> nodes = nodesOf(links);
    if (nodes.isEmpty()) {
      leaveClues(links.place.holder());
    }
    links.addTo(
        nodes.map(list -> list.addTo(draft, links)).orElseGet(links::addEnds),
        tree.way(links.place, Way.UNSAID));
    return true;
  }

  /** What stands beside links that have no list of nodes may count or name the vertices. */
  private void leaveClues(JsonNode holder) {
    for (Map.Entry<String, JsonNode> field : holder.properties()) {
      JsonNode value = field.getValue();
      if (value.isIntegralNumber()) {
        draft.clues.counts.findIn(field.getKey() + ": " + value);
      }
      value
          .propertyStream()
          .filter(item -> item.getValue().isObject())
          .forEach(item -> draft.clues.listed.add(item.getKey()));
      if (value.isArray()) {
        value.forEach(item -> draft.clues.listed.add(JsonNodes.idOf(item)));
      }
    }
  }

  private Stream<Place> nodeLists() {
    return tree.places.stream()
        .filter(place -> place.isNamedAsNodes() && place.holder().isObject());
  }

  /**
   * The list that is named as nodes beside the links, or else any list of objects in which all
   * their ends are found.
   */
  private Optional<JsonNodes> nodesOf(JsonLinks links) {
    Optional<Place> named = beside(links.place, JsonNodes.NAMES);
    if (named.isPresent()) {
      return Optional.of(new JsonNodes(tree, named.get().items()));
    }
    List<JsonNode> ends = links.ends();
    return tree.places.stream()
        .filter(place -> place.items().path(0).isObject())
        .filter(place -> place.items().size() >= ends.size() || place.isNamedAsNodes())
        .map(place -> new JsonNodes(tree, place.items()))
        .filter(nodes -> nodes.match(ends).found() == ends.size())
        .findFirst();
  }

  /** Nodes with NetworkX's adjacency, with an empty list of links, or with places. */
  private boolean readNodes() {
    Place nodes = nodeLists().findFirst().orElse(null);
    if (nodes == null) {
      return false;
    }
    Optional<JsonNode> adjacency =
        beside(nodes, Set.of("adjacency")).map(Place::items).filter(JsonNode::isArray);
    Optional<JsonNode> links = beside(nodes, JsonLinks.NAMES).map(Place::items);
    if (adjacency.isPresent()) {
      neighbours.readAdjacency(nodes, adjacency.get());
      return true;
    } else if (links.filter(list -> !list.isEmpty()).isPresent()) {
      throw nothingFound();
    }
    new JsonNodes(tree, nodes.items()).addTo(draft, new JsonLinks(nodes, List.of(), draft));
    if (links.isEmpty() && draft.places.build(draft.ids.size()).isEmpty()) {
      throw nothingFound();
    }
    if (links.isEmpty()) {
      draft.placesOnly(Optional.empty());
    }
    return true;
  }

  /** The lists nearest to the top that have objects with coordinates. */
  private boolean readPoints() {
    JsonPoints points = new JsonPoints();
    int depth = 0;
    for (Place place : tree.places.stream().filter(list -> list.items().isArray()).toList()) {
      if (!points.isEmpty() && place.path().size() > depth) {
        break;
      }
      depth = place.path().size();
      // A long list that starts with no point is of something else.
      for (int i = 0; i < place.items().size() && (i < Clues.ROWS || !points.isEmpty()); i++) {
        JsonNode item = place.items().get(i);
        points.offer(place.toString(), item, tree.lineOf(item, place.items()));
      }
    }
    if (!points.isEmpty()) {
      points.addTo(draft);
    }
    return !points.isEmpty();
  }

  private Malformed nothingFound() {
    return new Malformed(
            1,
            tree.hasFurtherValues
                ? "this file has several JSON values, as JSON Lines has, and the first holds no graph."
                    + " If its lines are links, keep only those, and make them one list: [{...}, {...}]"
                : "no links and no coordinates were recognised in this JSON")
        .ofLayout();
  }
}

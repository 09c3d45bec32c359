package dev.dormouse.graph.read.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.Sense;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.ColumnNames;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A list of links in JSON. Each distinct end is kept once, as it was written, until the nodes are
 * known.
 */
final class JsonLinks {
  static final Set<String> NAMES = Set.of("links", "edges");

  final JsonTree.Place place;
  private final Draft draft;

  /** The fields of an item's two ends, or none if its items are pairs. */
  private final List<String> endFields;

  private final Map<JsonNode, Integer> distinct = new LinkedHashMap<>();

  /**
   * For each link, the places of its ends among the distinct ones. A known vertex stands as its
   * complement.
   */
  private final IntArrayList ends = new IntArrayList();

  private final List<Clues.Row> rows = new ArrayList<>();
  private final IntArrayList lines = new IntArrayList();
  private final List<UnaryOperator<String>> values = new ArrayList<>();

  JsonLinks(JsonTree.Place place, List<String> endFields, Draft draft) {
    this.place = place;
    this.draft = draft;
    this.endFields = endFields;
  }

  /**
   * Whether an item is a link: an object with two ends, or a pair in a list that is named so or is
   * the whole file.
   */
  static boolean starts(JsonTree.Place place, JsonNode item, ReadOptions options) {
    if (place.isNamedAsLinks() && place.holder().isObject() && item.isArray()) {
      return true;
    }
    boolean mayBeOthers = options.radius().isEmpty() && !place.isNamedAsNodes();
    boolean pair = place.holder().isMissingNode() && item.size() == 2 && JsonTree.isListOfIds(item);
    return (place.isNamedAsLinks() || mayBeOthers) && (pair || !endFields(item, options).isEmpty());
  }

  /**
   * The fields that {@code --columns} gives, or else those that a table's header would have for the
   * ends.
   */
  static List<String> endFields(JsonNode item, ReadOptions options) {
    List<String> own = item.propertyStream().map(Map.Entry::getKey).toList();
    List<String> given = new ArrayList<>(options.columns());
    given.replaceAll(
        name ->
            name.matches("[1-9]\\d?") && Integer.parseInt(name) <= own.size()
                ? own.get(Integer.parseInt(name) - 1)
                : name);
    if (given.size() == 2) {
      return given.stream().anyMatch(name -> JsonTree.field(item, name).isMissingNode())
          ? List.of()
          : given;
    }
    List<String> names =
        item.has("source") && item.has("target")
            ? List.of("source", "target")
            : item.has("data") ? List.copyOf(JsonTree.fields(item).keySet()) : own;
    return ColumnNames.ends(names).stream().map(names::get).toList();
  }

  void add(JsonNode item, int line) {
    boolean pair = item.isArray() || endFields.isEmpty();
    ends.add(place(pair ? item.path(0) : JsonTree.field(item, endFields.get(0), "source", "from")));
    addTarget(
        pair ? item.path(1) : JsonTree.field(item, endFields.get(1), "target", "to"),
        pair ? item.path(2) : item,
        line);
    if (rows.size() < Clues.ROWS && (pair || !draft.options.columns().isEmpty())) {
      List<String> cells =
          (pair ? item.valueStream() : endFields.stream().map(name -> JsonTree.field(item, name)))
              .map(JsonTree::text)
              .toList();
      int used = Math.min(2, cells.size());
      rows.add(new Clues.Row(cells.subList(0, used), cells.subList(used, cells.size()), cells));
    }
  }

  /** Adds a link from a known vertex, with its value or an object that has its values. */
  void addFrom(int vertex, JsonNode target, JsonNode data, int line) {
    ends.add(~vertex);
    addTarget(target, data, line);
  }

  private void addTarget(JsonNode target, JsonNode data, int line) {
    ends.add(place(target));
    lines.add(line);
    values.add(draft.values.keep(name -> attribute(data, name)));
  }

  private int place(JsonNode end) {
    return distinct.computeIfAbsent(end, absent -> distinct.size());
  }

  private String attribute(JsonNode data, String name) {
    String wanted = draft.values.wanted().orElse("");
    if (!data.isObject()) {
      return name.equalsIgnoreCase(wanted) ? JsonTree.text(data) : "";
    }
    String spelt = name.equalsIgnoreCase(wanted) ? wanted : name;
    return JsonTree.text(
        JsonTree.field(data, spelt, name.equals(EdgeValues.WEIGHT) ? "value" : name));
  }

  /** The distinct ends, in the order in which they first occur. */
  List<JsonNode> ends() {
    return List.copyOf(distinct.keySet());
  }

  /** Makes a vertex of each distinct end, and returns those; −1 for an end that has no name. */
  int[] addEnds() {
    return ends().stream()
        .map(JsonNodes::idOf)
        .mapToInt(id -> id.isEmpty() ? -1 : draft.ids.add(id))
        .toArray();
  }

  /** Whether most ends have a vertex, given that of each distinct end. */
  boolean mostlyMatch(int[] vertexOf) {
    int[] written = ends.intStream().filter(end -> end >= 0).toArray();
    return 2 * IntStream.of(written).filter(end -> vertexOf[end] >= 0).count() > written.length;
  }

  /** Adds the edges, given the vertex of each distinct end, or −1 for one that names none. */
  void addTo(int[] vertexOf, EdgeValues.Way way) {
    draft
        .values
        .wanted()
        .ifPresent(name -> draft.values.numbers.preview(texts(name), Stream.empty()));
    draft.clues.guessedRows.addAll(rows);
    endFields.stream().findFirst().ifPresent(draft.values::sourceIsCalled);
    boolean costs = holdsBatadvCosts();
    for (int link = 0; link < lines.size(); link++) {
      int line = lines.getInt(link);
      int from = vertex(ends.getInt(2 * link), vertexOf, line);
      int to = vertex(ends.getInt(2 * link + 1), vertexOf, line);
      if (costs) {
        addBatadvLink(from, to, way, draft.values.read(values.get(link).apply("tq"), line));
      } else {
        draft.values.add(from, to, way, line, values.get(link));
      }
    }
  }

  private int vertex(int end, int[] vertexOf, int line) {
    int vertex = end < 0 ? ~end : vertexOf[end];
    if (vertex >= 0) {
      return vertex;
    }
    String id = JsonNodes.idOf(ends().get(end));
    throw new Malformed(
        line,
        id.isEmpty()
            ? "a link needs a source and a target"
            : "a link ends at "
                + Malformed.quote(id)
                + ", which is not in the list of nodes, or fits several of them. Mend the link, or add the node");
  }

  private Stream<String> texts(String name) {
    return values.stream().map(link -> link.apply(name));
  }

  /** Its writers give 255 over the link's quality, which is at least 1, or 0 if there is none. */
  private boolean holdsBatadvCosts() {
    return place.path().contains("batadv")
        && draft.values.wanted().filter("tq"::equalsIgnoreCase).isPresent()
        && texts("tq").map(Numbers::roughValue).allMatch(tq -> tq == 0 || tq >= 1);
  }

  private void addBatadvLink(int from, int to, EdgeValues.Way way, double tq) {
    boolean delivery = draft.options.asksForDeliveries();
    draft.note(ReaderNote.BATADV_COSTS.words());
    draft.values.haveSense(delivery ? Sense.DELIVERY : Sense.LOWER);
    if (tq == 0) {
      draft.note("links with a tq of 0 have no quality, and were left out");
    } else {
      draft.values.add(from, to, way, delivery ? 1 / tq : tq);
    }
  }
}

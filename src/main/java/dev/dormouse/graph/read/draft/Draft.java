package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Positions;
import dev.dormouse.graph.ReaderNote;
import dev.dormouse.graph.UnitDisk;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A graph as it is being read, with what has been assumed so far. */
public final class Draft {
  public final GraphBuilder edges = new GraphBuilder();
  public final Ids ids = new Ids();
  public final Positions.Builder places = new Positions.Builder();
  public final Clues clues = new Clues();
  public final EdgeValues values;
  public final ReadOptions options;
  public Format format = Format.EDGELIST;

  private final Set<String> notes = new LinkedHashSet<>();
  private final List<Runnable> later = new ArrayList<>();
  private @Nullable IntFunction<String> names;
  private int numbered;

  private boolean degrees;
  private boolean placesOnly;
  private Optional<Double> range = Optional.empty();
  private Optional<DoubleUnaryOperator> delivery = Optional.empty();

  /** An empty graph. */
  public Draft(ReadOptions options) {
    this.options = options;
    values = new EdgeValues(options, edges, notes::add);
  }

  /** The places are degrees of longitude and latitude. */
  public void inDegrees() {
    degrees = true;
  }

  /** The file has no edges, so a radius must make them. It may have one of its own. */
  public void placesOnly(Optional<Double> ownRange) {
    placesOnly = true;
    range = ownRange;
  }

  /**
   * The edges that the radius makes deliver a share that depends on their length, as a share of the
   * file's own range.
   */
  public void deliversByDistance(DoubleUnaryOperator share) {
    delivery = Optional.of(share);
  }

  public void note(String note) {
    notes.add(note);
  }

  public void directed() {
    note("direction dropped");
  }

  /** The way of one edge. If it has a direction, that is noted. */
  public Way way(boolean directed) {
    if (directed) {
      directed();
    }
    return Way.of(directed);
  }

  public void weighted() {
    if (!values.areWanted()) {
      note("weights dropped");
    }
  }

  public void severalGraphs() {
    note("the file holds more graphs than one; only the first was read");
  }

  /** For a format that declares its vertices by count, and names them by number. */
  public int number(long vertices, long edgeCount, int first) {
    Limits.checkSize(vertices, edgeCount);
    numbered = (int) vertices;
    names = vertex -> Integer.toString(vertex + first);
    return numbered;
  }

  /** Gives numbered vertices other names. */
  public void rename(IntFunction<String> ownNames) {
    names = ownNames;
  }

  /** Adds a vertex that the file declares, and may declare only once. */
  public int declare(String id, long line) {
    int count = ids.size();
    if (id.isEmpty() || ids.add(id) < count) {
      throw new Malformed(
          line,
          id.isEmpty()
              ? "a vertex has no id"
              : "the vertex " + Malformed.quote(id) + " is declared twice");
    }
    clues.declared.set(count);
    return count;
  }

  /** Adds an edge once the file has ended, as it may declare the edge's ends further on. */
  public void linkLater(
      String source, String target, Supplier<Way> way, long line, UnaryOperator<String> attribute) {
    UnaryOperator<String> kept = values.keep(attribute);
    later.add(
        () -> values.add(declared(source, line), declared(target, line), way.get(), line, kept));
    Limits.checkHeap(250L * later.size(), "Holding this file's edges");
  }

  private int declared(String id, long line) {
    int vertex = ids.find(id);
    if (vertex < 0) {
      throw new Malformed(
          line, "an edge ends at " + Malformed.quote(id) + ", which is not a declared vertex");
    }
    return vertex;
  }

  /** Takes a vertex's label and place from its attributes, whose names are in lower case. */
  public void describe(int vertex, Map<String, String> attributes) {
    String label = attributes.getOrDefault("label", attributes.getOrDefault("name", ""));
    if (!label.isEmpty()) {
      edges.label(vertex, label);
    }
    List<String> keys = List.copyOf(attributes.keySet());
    List<Integer> axes = CoordinateNames.among(keys);
    double[] at = new double[3];
    for (int axis = 0; axis < axes.size(); axis++) {
      String text = attributes.getOrDefault(keys.get(axes.get(axis)), "").strip();
      at[axis] = Numbers.isPlain(text) ? Double.parseDouble(text) : Double.NaN;
    }
    // A file's plain x and y are degrees if --names says so, in either order.
    List<Integer> named = CoordinateNames.degrees(options.names());
    if (!axes.isEmpty()) {
      boolean ownDegrees = axes.equals(CoordinateNames.degrees(keys));
      boolean swapped = !ownDegrees && !named.isEmpty() && named.get(0) > named.get(1);
      places.set(vertex, at[swapped ? 1 : 0], at[swapped ? 0 : 1], at[2]);
      degrees |= ownDegrees || !named.isEmpty();
    }
  }

  private void join(Optional<Positions> positions, int vertices) {
    Optional<Double> radius = options.radius().or(() -> range);
    if (radius.isEmpty()) {
      throw new InputException(
          "It holds positions, not edges. Give --radius R to join those within R.");
    } else if (edges.pairs() > 0 || (positions.isEmpty() && vertices > 0)) {
      throw new InputException(
          "--radius is for positions without edges, and this "
              + format
              + (edges.pairs() > 0 ? " has edges." : " does not place every vertex."));
    }
    positions.ifPresent(points -> join(points, radius.get()));
    note(
        "positions, joined within "
            + radius.get()
            + (degrees ? " metres on the Earth" : "")
            + (options.radius().isEmpty() ? ", the file's own range" : ""));
  }

  private void join(Positions points, double radius) {
    OptionalInt odd = degrees ? UnitDisk.offTheEarth(points) : OptionalInt.empty();
    if (odd.isPresent()) {
      String id = Malformed.quote(ids.names().apply(odd.getAsInt()));
      throw new InputException("The latitude or the longitude of " + id + " is out of range.");
    } else if (UnitDisk.severalLackFix(points)) {
      note(ReaderNote.NO_FIX.words());
    }
    if (delivery.isEmpty()) {
      UnitDisk.join(points, radius, edges::edge);
      return;
    }
    double ownRange = range.orElse(radius);
    if (ownRange != radius) {
      note(ReaderNote.OWN_RANGE.words());
    }
    UnitDisk.join(
        points,
        radius,
        (from, to) -> {
          double reach = UnitDisk.distance(points, from, to) / ownRange;
          double share = delivery.orElseThrow().applyAsDouble(Math.min(1, reach));
          values.add(from, to, Way.BOTH, reach <= UnitDisk.SLACK ? share : 0);
        });
  }

  public LoadedGraph finish(String source) {
    later.forEach(Runnable::run);
    int vertices = names == null ? ids.size() : numbered;
    Optional<Positions> positions =
        places.build(vertices).map(points -> degrees ? UnitDisk.onEarth(points) : points);
    positions.ifPresent(edges::positions);
    if (placesOnly || options.radius().isPresent()) {
      join(positions, vertices);
    }
    ids.lookalikes().ifPresent(this::note);
    Graph graph = values.build(vertices, names == null ? ids.names() : names);
    return new LoadedGraph(
        graph,
        source,
        format.toString(),
        edges.selfLoops(),
        edges.pairs() - graph.edges(),
        List.copyOf(notes));
  }
}

package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple, undirected graph on the vertices 0 to n − 1.
 *
 * <p>Port p of a vertex leads to its p-th smallest neighbour, except in the graph of a run with
 * {@code ports.order=random}. Build one with {@link GraphBuilder}.
 */
public final class Graph {
  private final int[] offsets;
  private final int[] neighbours;

  /**
   * For each vertex, the ports to its neighbours in ascending order; null if they are 0, 1, 2 and
   * so on.
   */
  private final int @Nullable [] ranked;

  private final Attributes attributes;
  private final int maxDegree;

  Graph(int[] offsets, int[] neighbours, int @Nullable [] ranked, Attributes attributes) {
    this(offsets, neighbours, ranked, attributes, largestGap(offsets));
  }

  private Graph(
      int[] offsets,
      int[] neighbours,
      int @Nullable [] ranked,
      Attributes attributes,
      int maxDegree) {
    this.maxDegree = maxDegree;
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.ranked = ranked;
    this.attributes = attributes;
  }

  private static int largestGap(int[] offsets) {
    int largest = 0;
    for (int i = 1; i < offsets.length; i++) {
      largest = Math.max(largest, offsets[i] - offsets[i - 1]);
    }
    return largest;
  }

  Attributes attributes() {
    return attributes;
  }

  Graph with(Attributes others) {
    return new Graph(offsets, neighbours, ranked, others, maxDegree);
  }

  /** A port's place among those of all vertices. */
  int arc(int vertex, int port) {
    return offsets[vertex] + Objects.checkIndex(port, degree(vertex));
  }

  int portOfRank(int vertex, int rank) {
    return ranked == null ? rank : ranked[offsets[vertex] + rank];
  }

  /** The number of vertices, n. */
  public int vertices() {
    return offsets.length - 1;
  }

  /** The number of edges. */
  public int edges() {
    return offsets[vertices()] / 2;
  }

  /** The number of neighbours of a vertex. */
  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  /** The largest degree, or 0 if there is no vertex. */
  public int maxDegree() {
    return maxDegree;
  }

  /** The vertex that a port leads to. */
  public int neighbour(int vertex, int port) {
    return neighbours[arc(vertex, port)];
  }

  /** A vertex's neighbours, in the order of its ports. */
  public IntStream neighbours(int vertex) {
    return Arrays.stream(neighbours, offsets[vertex], offsets[vertex + 1]);
  }

  /** The port that leads from a vertex to another, or −1 if they are not adjacent. */
  public int port(int vertex, int neighbour) {
    for (int low = 0, high = degree(vertex) - 1; low <= high; ) {
      int rank = (low + high) >>> 1;
      int port = portOfRank(vertex, rank);
      int found = neighbours[offsets[vertex] + port];
      if (found == neighbour) {
        return port;
      } else if (found < neighbour) {
        low = rank + 1;
      } else {
        high = rank - 1;
      }
    }
    return -1;
  }

  /** What the input calls a vertex. */
  public String id(int vertex) {
    return attributes.ids().apply(Objects.checkIndex(vertex, vertices()));
  }

  /**
   * The ID that a vertex's node was given in a run, as a checker may need it.
   *
   * @throws IllegalStateException if the nodes are anonymous, or this is not the graph of a run
   */
  public long nodeId(int vertex) {
    IntToLongFunction given = attributes.nodeIds();
    if (given == null) {
      throw new IllegalStateException(
          "The nodes have no IDs. The algorithm must ask for them, by needsIds() or ids=True");
    }
    return given.applyAsLong(Objects.checkIndex(vertex, vertices()));
  }

  /** The display name that the input gave a vertex beside its id, if it gave one. */
  public Optional<String> label(int vertex) {
    return Optional.ofNullable(attributes.labels().get(vertex));
  }

  /** Where the vertices are, if the input says so for all of them. */
  public Optional<Positions> positions() {
    return Optional.ofNullable(attributes.positions());
  }

  /** Whether the edges have values. */
  public boolean hasValues() {
    return attributes.values() != null;
  }

  /** The value of the direction that leaves a vertex by a port, if it was given one. */
  public OptionalDouble value(int vertex, int port) {
    double[] values = attributes.values();
    double value = values == null ? Double.NaN : values[arc(vertex, port)];
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * An edge's weight, the same at both ends: the value of its worse direction, or the lesser one if
   * it is not known which way values are good. A delivery probability that is left out is 0.
   * Without values it is the edge's length, and without positions too a number in [0, 1) that a
   * run's seed fixes.
   */
  public double weight(int vertex, int port) {
    int other = neighbour(vertex, port);
    Positions positions = attributes.positions();
    if (hasValues()) {
      return attributes
          .sense()
          .weight(
              value(vertex, port).orElse(Double.NaN),
              value(other, port(other, vertex)).orElse(Double.NaN));
    } else if (positions != null) {
      return positions.distance(vertex, other);
    }
    return SplitMix.uniform(
        attributes.seed(),
        SplitMix.WEIGHT_STREAM,
        Math.min(vertex, other),
        Math.max(vertex, other));
  }

  /** The names of the numbers that each vertex was given. */
  public Set<String> inputNames() {
    return Collections.unmodifiableSet(attributes.inputs().keySet());
  }

  /** One of those numbers. */
  public double input(int vertex, String name) {
    double[] column = attributes.inputs().get(name);
    if (column == null) {
      throw new IllegalArgumentException(
          "There is no input " + name + " among " + inputNames() + ".");
    }
    return column[vertex];
  }

  /** For each vertex, the smallest vertex of its connected component. */
  public int[] components() {
    return components((from, to) -> true);
  }

  /** Says whether an edge counts. It must say the same for both directions. */
  @FunctionalInterface
  public interface EdgeTest {
    /** Whether the edge between two adjacent vertices counts. */
    boolean test(int from, int to);
  }

  /** The same, in the subgraph of the edges that pass a test. */
  public int[] components(EdgeTest kept) {
    int[] component = new int[vertices()];
    Arrays.fill(component, -1);
    IntArrayList open = new IntArrayList();
    for (int start = 0; start < component.length; start++) {
      if (component[start] < 0) {
        component[start] = start;
        open.add(start);
      }
      while (!open.isEmpty()) {
        int vertex = open.popInt();
        for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
          if (component[neighbours[arc]] < 0 && kept.test(vertex, neighbours[arc])) {
            component[neighbours[arc]] = start;
            open.add(neighbours[arc]);
          }
        }
      }
    }
    return component;
  }
}

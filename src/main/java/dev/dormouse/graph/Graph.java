package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple, undirected graph on the vertices 0 to n − 1.
 *
 * <p>Port p of a vertex leads to its p-th smallest neighbour. Build one with {@link GraphBuilder}.
 */
public final class Graph {
  private final int[] offsets;
  private final int[] neighbours;
  private final IntFunction<String> ids;

  private final Map<Integer, String> labels;
  private final @Nullable Positions positions;

  Graph(
      int[] offsets,
      int[] neighbours,
      IntFunction<String> ids,
      Map<Integer, String> labels,
      @Nullable Positions positions) {
    this.labels = labels;
    this.positions = positions;
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.ids = ids;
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
    return IntStream.range(0, vertices()).map(this::degree).max().orElse(0);
  }

  /** The vertex that a port leads to. */
  public int neighbour(int vertex, int port) {
    return neighbours[offsets[vertex] + Objects.checkIndex(port, degree(vertex))];
  }

  /** A vertex's neighbours, in the order of its ports. */
  public IntStream neighbours(int vertex) {
    return Arrays.stream(neighbours, offsets[vertex], offsets[vertex + 1]);
  }

  /** The port that leads from a vertex to another, or −1 if they are not adjacent. */
  public int port(int vertex, int neighbour) {
    int at = Arrays.binarySearch(neighbours, offsets[vertex], offsets[vertex + 1], neighbour);
    return at < 0 ? -1 : at - offsets[vertex];
  }

  /** What the input calls a vertex. */
  public String id(int vertex) {
    return ids.apply(Objects.checkIndex(vertex, vertices()));
  }

  /** The display name that the input gave a vertex beside its id, if it gave one. */
  public Optional<String> label(int vertex) {
    return Optional.ofNullable(labels.get(vertex));
  }

  /** Where the vertices are, if the input says so for all of them. */
  public Optional<Positions> positions() {
    return Optional.ofNullable(positions);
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

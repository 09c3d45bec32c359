package dev.dormouse.study.search;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.generate.GraphClass;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** The small changes by which a climb goes from one graph to another of the same size. */
final class Moves {
  /** After so many that leave the class, two vertices are swapped, which never does. */
  private static final int MOST_TRIES = 30;

  /** The neighbours of each vertex. */
  private final BitSet[] rows;

  private final SplitMix random;

  private Moves(Graph graph, int vertices, SplitMix random) {
    this.random = random;
    rows = new BitSet[vertices];
    Arrays.setAll(rows, vertex -> new BitSet());
    IntStream.range(0, graph.vertices())
        .forEach(vertex -> graph.neighbours(vertex).forEach(rows[vertex]::set));
  }

  /** A graph of a class, one move away. */
  static Graph near(Graph graph, GraphClass wanted, SplitMix random) {
    int n = graph.vertices();
    for (int tries = 0; tries < MOST_TRIES && n > 1; tries++) {
      Moves moves = new Moves(graph, n, random);
      int vertex = random.nextInt(n);
      int other = (vertex + 1 + random.nextInt(n - 1)) % n;
      switch (random.nextInt(12)) {
        case 0, 1, 2 -> moves.join(vertex, other, !moves.rows[vertex].get(other));
        case 3, 4 -> moves.makeTwin(vertex, other);
        case 5 -> moves.makeLeaf(vertex, other);
        case 6 ->
            IntStream.range(0, n)
                .filter(any -> any != vertex)
                .forEach(any -> moves.join(vertex, any, true));
        case 7, 8 -> moves.moveEdge(vertex, other);
        default -> {
          return swapped(graph, vertex, other);
        }
      }
      Graph moved = moves.graph();
      if (wanted.contains(moved)) {
        return moved;
      }
    }
    return swapped(graph, random.nextInt(n), random.nextInt(n));
  }

  /** A graph with more vertices, as twins, as leaves, or within edges. */
  static List<Graph> grown(Graph graph, int vertices, SplitMix random) {
    List<Moves> ways = Stream.generate(() -> new Moves(graph, vertices, random)).limit(3).toList();
    for (int vertex = graph.vertices(); vertex < vertices; vertex++) {
      int old = vertex % graph.vertices();
      ways.get(0).copyEdges(vertex, old);
      ways.get(1).makeLeaf(vertex, vertex - graph.vertices());
      ways.get(2).subdivide(vertex, old);
    }
    return ways.stream().map(Moves::graph).toList();
  }

  /** The IDs ascend along the vertices, so this swaps two IDs. */
  private static Graph swapped(Graph graph, int one, int other) {
    int[] numbers = IntStream.range(0, graph.vertices()).toArray();
    ArrayUtils.swap(numbers, one, other);
    return Graphs.renumbered(graph, numbers);
  }

  private void join(int one, int other, boolean joined) {
    rows[one].set(other, joined);
    rows[other].set(one, joined);
  }

  private void isolate(int vertex) {
    IntStream.of(rows[vertex].stream().toArray()).forEach(other -> join(vertex, other, false));
  }

  private void copyEdges(int vertex, int model) {
    isolate(vertex);
    IntStream.of(rows[model].stream().toArray()).forEach(other -> join(vertex, other, true));
  }

  private void makeTwin(int vertex, int model) {
    copyEdges(vertex, model);
    join(vertex, model, random.nextBoolean());
  }

  private void makeLeaf(int vertex, int parent) {
    isolate(vertex);
    join(vertex, parent, true);
  }

  /** In a tree, this moves a subtree. */
  private void moveEdge(int vertex, int to) {
    anyNeighbour(vertex).ifPresent(from -> join(vertex, from, false));
    join(vertex, to, true);
  }

  private void subdivide(int vertex, int end) {
    anyNeighbour(end)
        .ifPresent(
            other -> {
              join(end, other, false);
              join(vertex, other, true);
            });
    join(vertex, end, true);
  }

  private OptionalInt anyNeighbour(int vertex) {
    return rows[vertex].stream()
        .skip(random.nextInt(Math.max(1, rows[vertex].cardinality())))
        .findFirst();
  }

  private Graph graph() {
    GraphBuilder edges = new GraphBuilder();
    IntStream.range(0, rows.length)
        .forEach(
            vertex ->
                rows[vertex].get(0, vertex).stream().forEach(other -> edges.edge(other, vertex)));
    return edges.build(rows.length);
  }
}

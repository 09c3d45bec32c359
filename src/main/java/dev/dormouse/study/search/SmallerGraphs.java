package dev.dormouse.study.search;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.generate.Outline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** The ways in which a {@link Shrinker} makes a graph smaller. */
final class SmallerGraphs {
  private SmallerGraphs() {}

  static Graph withoutVertices(Graph graph, int from, int to) {
    return Graphs.among(
        graph,
        IntStream.range(0, graph.vertices())
            .filter(vertex -> vertex < from || vertex >= to)
            .toArray());
  }

  /** A ring without some of its vertices, and closed again. Of any other graph, nothing is left. */
  static Graph shorterRing(Graph graph, int from, int to) {
    int left = graph.vertices() - (to - from);
    return Generators.generate(
        left >= 3 && Outline.RINGS.contains(graph) ? "cycle:n=" + left : "path:n=0", 0);
  }

  static Graph withoutEdges(Graph graph, int from, int to) {
    GraphBuilder kept = new GraphBuilder();
    List<int[]> edges = edges(graph);
    IntStream.range(0, edges.size())
        .filter(i -> i < from || i >= to)
        .mapToObj(edges::get)
        .forEach(ends -> kept.edge(ends[0], ends[1]));
    return kept.build(graph.vertices());
  }

  /** The graph with the two ends of an edge made one. This shortens a cycle and keeps it closed. */
  static Graph contracted(Graph graph, int edge) {
    int[] ends = edges(graph).get(edge);
    int[] numbers = new int[graph.vertices()];
    Arrays.setAll(
        numbers, vertex -> vertex == ends[1] ? ends[0] : vertex > ends[1] ? vertex - 1 : vertex);
    return Graphs.renumbered(graph, numbers);
  }

  /** The two ends of each edge, the smaller first. */
  private static List<int[]> edges(Graph graph) {
    return IntStream.range(0, graph.vertices())
        .boxed()
        .flatMap(
            vertex ->
                graph
                    .neighbours(vertex)
                    .filter(other -> other < vertex)
                    .mapToObj(other -> new int[] {other, vertex}))
        .toList();
  }

  static Graph largestComponent(Graph graph) {
    int[] component = graph.components();
    int[] sizes = new int[component.length];
    IntStream.of(component).forEach(first -> sizes[first]++);
    int largest = ArrayUtils.indexOf(sizes, IntStream.of(sizes).max().orElse(0));
    return Graphs.among(
        graph,
        IntStream.range(0, component.length)
            .filter(vertex -> component[vertex] == largest)
            .toArray());
  }

  /**
   * The graph with its vertices in breadth-first order, and the isolated ones last. A range of them
   * then hangs together, and the graph's text is short.
   */
  static Graph inReadingOrder(Graph graph) {
    int[] numbers = new int[graph.vertices()];
    Arrays.fill(numbers, -1);
    IntArrayList order = new IntArrayList();
    IntConsumer reach =
        vertex -> {
          if (numbers[vertex] < 0) {
            numbers[vertex] = order.size();
            order.add(vertex);
          }
        };
    for (int start = 0, visited = 0; start < numbers.length; start++) {
      if (graph.degree(start) > 0) {
        reach.accept(start);
      }
      while (visited < order.size()) {
        graph.neighbours(order.getInt(visited++)).forEach(reach);
      }
    }
    IntStream.range(0, numbers.length).forEach(reach);
    return Graphs.renumbered(graph, numbers);
  }
}

package dev.dormouse.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;

/** Takes a graph from JGraphT. Internal. */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /**
   * Vertices keep the order of {@code vertexSet()}, and their {@code toString()} is their id.
   * Weights become values.
   */
  public static <V, E> LoadedGraph load(org.jgrapht.Graph<V, E> source) {
    Object2IntOpenHashMap<V> numbers = new Object2IntOpenHashMap<>();
    source.vertexSet().forEach(vertex -> numbers.put(vertex, numbers.size()));
    boolean weighted =
        source.getType().isWeighted()
            && source.edgeSet().stream()
                .mapToDouble(source::getEdgeWeight)
                .allMatch(Double::isFinite);
    GraphBuilder edges = new GraphBuilder();
    for (E edge : source.edgeSet()) {
      int from = numbers.getInt(source.getEdgeSource(edge));
      int to = numbers.getInt(source.getEdgeTarget(edge));
      if (!weighted) {
        edges.edge(from, to);
      } else if (source.getType().isUndirected()) {
        edges.edge(from, to, source.getEdgeWeight(edge));
      } else {
        edges.arc(from, to, source.getEdgeWeight(edge));
      }
    }
    Graph graph =
        edges.build(numbers.size(), source.vertexSet().stream().map(String::valueOf).toList()::get);
    List<String> notes = source.getType().isUndirected() ? List.of() : List.of("direction dropped");
    return new LoadedGraph(
        graph, "JGraphT", "object", edges.selfLoops(), edges.pairs() - graph.edges(), notes);
  }
}

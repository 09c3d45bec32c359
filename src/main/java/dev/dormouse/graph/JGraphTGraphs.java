package dev.dormouse.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;

/** Takes a graph from JGraphT. Internal. */
public final class JGraphTGraphs {
  private JGraphTGraphs() {}

  /** Vertices keep the order of {@code vertexSet()}, and their {@code toString()} is their id. */
  public static <V, E> LoadedGraph load(org.jgrapht.Graph<V, E> source) {
    Object2IntOpenHashMap<V> numbers = new Object2IntOpenHashMap<>();
    source.vertexSet().forEach(vertex -> numbers.put(vertex, numbers.size()));
    GraphBuilder edges = new GraphBuilder();
    for (E edge : source.edgeSet()) {
      edges.edge(
          numbers.getInt(source.getEdgeSource(edge)), numbers.getInt(source.getEdgeTarget(edge)));
    }
    Graph graph =
        edges.build(numbers.size(), source.vertexSet().stream().map(String::valueOf).toList()::get);
    List<String> notes = source.getType().isUndirected() ? List.of() : List.of("direction dropped");
    return new LoadedGraph(
        graph, "JGraphT", "object", edges.selfLoops(), edges.pairs() - graph.edges(), notes);
  }
}

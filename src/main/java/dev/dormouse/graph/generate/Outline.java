package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A graph that has a name, such as a path. Internal.
 *
 * @param generator makes it, with its vertices in their natural order
 * @param words such as "a path of 37"
 */
public record Outline(String generator, String words) {
  private static final GraphClass PATHS = GraphClass.parse("paths");
  public static final GraphClass RINGS = GraphClass.parse("rings");
  private static final GraphClass BIPARTITE = GraphClass.parse("connected,bipartite");

  /**
   * That of a path, a ring, a star, a clique, a complete bipartite graph, or a graph with no edge.
   */
  public static Optional<Outline> of(Graph graph) {
    int n = graph.vertices();
    long left = graph.maxDegree();
    if (graph.edges() == 0) {
      return named(
          EdgesText.PREFIX + "+" + n, n == 1 ? "a single vertex" : n + " isolated vertices");
    } else if (PATHS.contains(graph)) {
      return named("path:n=" + n, "a path of " + n);
    } else if (RINGS.contains(graph)) {
      return named("cycle:n=" + n, "a ring of " + n);
    } else if (graph.edges() == n * (n - 1L) / 2) {
      return named("complete:n=" + n, "a clique of " + n);
    } else if (graph.edges() != left * (n - left)
        || !BIPARTITE.contains(graph)
        || IntStream.range(0, n)
            .anyMatch(vertex -> graph.degree(vertex) != left && graph.degree(vertex) != n - left)) {
      return Optional.empty();
    }
    return left == n - 1
        ? named("star:n=" + n, "a star of " + n)
        : named(
            "bipartite:left=%s,right=%s".formatted(n - left, left),
            "a complete bipartite graph of %s and %s".formatted(n - left, left));
  }

  private static Optional<Outline> named(String generator, String words) {
    return Optional.of(new Outline(generator, words));
  }
}

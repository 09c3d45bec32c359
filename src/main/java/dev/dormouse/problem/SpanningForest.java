package dev.dormouse.problem;

import dev.dormouse.algorithm.ldt.MinimumForest;
import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A minimum, or maximum, spanning forest. A node outputs the port to its parent, in a {@link
 * MinimumForest.Link}.
 *
 * @param heaviest whether it is the maximum one
 */
public record SpanningForest(boolean heaviest) implements Problem {
  /** The problem's name. */
  public static final String NAME = "spanning forest";

  @Override
  public String label() {
    return NAME;
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == MinimumForest.Link.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.survivors();
    List<MinimumForest.Link> links =
        run.values(MinimumForest.Link.class, vertex -> new MinimumForest.Link(false, -1));
    IntUnaryOperator parent =
        vertex ->
            links.get(vertex).parent() < 0
                ? vertex
                : run.graph().neighbour(vertex, links.get(vertex).parent());
    // A root has the port −1, and so has a node whose parent has crashed.
    int[] ports = new int[links.size()];
    Arrays.setAll(ports, vertex -> graph.port(vertex, parent.applyAsInt(vertex)));

    CheckReport report = new CheckReport();
    GaveUp.onTrees(run, vertex -> links.get(vertex).gaveUp(), graph::components, report);
    return report
        .parents(
            vertex ->
                run.has(vertex) && !links.get(vertex).gaveUp() ? parent.applyAsInt(vertex) : -1)
        .fact("trees", run.finished().filter(vertex -> ports[vertex] < 0).count())
        .realFact("treeWeight", DoubleStream.of(weights(graph, ports)).sum())
        .caveat("treeWeight", caveat(graph))
        .check("spanning forest", () -> spanning(graph, ports))
        .check(
            heaviest ? "as heavy as Kruskal's" : "as light as Kruskal's",
            () -> optimal(graph, ports));
  }

  /** Says what the weights are, unless they are values that the user has asked for. */
  private static Optional<String> caveat(Graph graph) {
    String what =
        graph.positions().isPresent() ? "the edges' lengths" : "random numbers that the seed fixes";
    return graph.hasValues() || graph.edges() == 0
        ? Optional.empty()
        : Optional.of(
            "the weights are "
                + what
                + ". To use a file's own, give --edge-value weight, or --edge-value with the name of their column");
  }

  /**
   * The forest has the graph's components, and one root in each, which leaves no room for a cycle.
   */
  static Optional<Failure> spanning(Graph graph, int[] parents) {
    Graph.EdgeTest isParent = (child, parent) -> parents[child] == graph.port(child, parent);
    int[] trees = graph.components((a, b) -> isParent.test(a, b) || isParent.test(b, a));
    int[] components = graph.components();
    int[] roots = new int[parents.length];
    IntStream.range(0, parents.length)
        .filter(vertex -> parents[vertex] < 0)
        .forEach(root -> roots[components[root]]++);
    for (int vertex = 0; vertex < parents.length; vertex++) {
      if (trees[vertex] != components[vertex]) {
        return Optional.of(
            Witness.at(
                graph,
                "Vertices %s and %s are connected, but are in different trees.",
                components[vertex],
                vertex));
      } else if (roots[components[vertex]] != 1) {
        return Optional.of(
            Witness.at(
                graph,
                "Vertex %s is in a component with " + roots[components[vertex]] + " roots.",
                vertex));
      }
    }
    return Optional.empty();
  }

  /** The weights of the forest's edges, ascending. */
  static double[] weights(Graph graph, int[] parents) {
    return IntStream.range(0, parents.length)
        .filter(vertex -> parents[vertex] >= 0)
        .mapToDouble(vertex -> graph.weight(vertex, parents[vertex]))
        .sorted()
        .toArray();
  }

  /**
   * All minimum forests have the same weights, so those of a spanning one are compared with
   * Kruskal's, and nothing is rounded.
   */
  private Optional<Failure> optimal(Graph graph, int[] parents) {
    int sign = heaviest ? -1 : 1;
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> copy =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      copy.addVertex(vertex);
      for (int port = 0; port < graph.degree(vertex); port++) {
        if (graph.neighbour(vertex, port) < vertex) {
          copy.setEdgeWeight(
              copy.addEdge(vertex, graph.neighbour(vertex, port)),
              sign * graph.weight(vertex, port));
        }
      }
    }
    double[] best =
        new KruskalMinimumSpanningTree<>(copy)
            .getSpanningTree().getEdges().stream()
                .mapToDouble(edge -> sign * copy.getEdgeWeight(edge))
                .sorted()
                .toArray();
    double[] found = weights(graph, parents);
    return IntStream.range(0, found.length)
        .filter(i -> found[i] != best[i])
        .mapToObj(
            i ->
                Witness.at(
                    graph,
                    "The forest is not %s: edge %s by weight has %s, and in Kruskal's forest %s."
                        .formatted(heaviest ? "maximum" : "minimum", i + 1, found[i], best[i])))
        .findFirst();
  }
}

package dev.dormouse.catalog;

import dev.dormouse.algorithm.ldt.MinimumForest;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.ForestCheck;
import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Verifies a minimum spanning forest. */
final class ForestVerifier implements Verifier {
  @Override
  public Problem problem() {
    return Problem.WEIGHTED_TREE;
  }

  @Override
  public CheckReport verify(Finished run) {
    Graph graph = run.survivors();
    List<MinimumForest.Link> links =
        run.outputs(MinimumForest.Link.class, vertex -> new MinimumForest.Link(false, -1));
    // A node whose parent has crashed is left as a root.
    int[] parents = new int[links.size()];
    Arrays.setAll(
        parents,
        vertex ->
            links.get(vertex).parent() < 0
                ? -1
                : graph.port(vertex, run.graph().neighbour(vertex, links.get(vertex).parent())));
    CheckReport report = new CheckReport();
    GaveUp.witness(graph, vertex -> links.get(vertex).gaveUp(), GaveUp.onItsTree(run))
        .ifPresent(report::fail);
    return report
        .fact(
            "trees",
            IntStream.range(0, parents.length)
                .filter(vertex -> run.has(vertex) && parents[vertex] < 0)
                .count())
        .realFact("treeWeight", DoubleStream.of(ForestCheck.weights(graph, parents)).sum())
        .check("spanning forest", () -> ForestCheck.spanning(graph, parents))
        .check("as light as Kruskal's", () -> ForestCheck.minimum(graph, parents));
  }
}

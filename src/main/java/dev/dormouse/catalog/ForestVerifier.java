package dev.dormouse.catalog;

import dev.dormouse.algorithm.ldt.MinimumForest;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.ForestCheck;
import dev.dormouse.graph.Graph;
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
    Graph graph = run.graph();
    List<MinimumForest.Link> links = run.execution().outputs(MinimumForest.Link.class);
    int[] parents = links.stream().mapToInt(MinimumForest.Link::parent).toArray();
    CheckReport report = new CheckReport();
    GaveUp.witness(graph, vertex -> links.get(vertex).gaveUp(), GaveUp.TOO_LARGE)
        .ifPresent(report::fail);
    return report
        .fact("trees", IntStream.of(parents).filter(port -> port < 0).count())
        .realFact("treeWeight", DoubleStream.of(ForestCheck.weights(graph, parents)).sum())
        .check("spanning forest", () -> ForestCheck.spanning(graph, parents))
        .check("as light as Kruskal's", () -> ForestCheck.minimum(graph, parents));
  }
}

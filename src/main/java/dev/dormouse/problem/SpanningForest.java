package dev.dormouse.problem;

import dev.dormouse.algorithm.ldt.MinimumForest;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.ForestCheck;
import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A minimum spanning forest. A node outputs the port to its parent, in a {@link
 * MinimumForest.Link}.
 */
public final class SpanningForest implements Problem {
  @Override
  public String label() {
    return "spanning forest";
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
        .realFact("treeWeight", DoubleStream.of(ForestCheck.weights(graph, ports)).sum())
        .check("spanning forest", () -> ForestCheck.spanning(graph, ports))
        .check("as light as Kruskal's", () -> ForestCheck.minimum(graph, ports));
  }
}

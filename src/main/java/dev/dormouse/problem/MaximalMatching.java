package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A maximal matching. A node outputs the port to its partner, as an {@code Integer}, or −1. A node
 * whose partner has crashed is free again.
 */
public final class MaximalMatching implements Problem {
  @Override
  public String label() {
    return "matching";
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Integer.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.graph();
    List<Integer> ports = run.values(Integer.class, vertex -> -1);
    int[] named = new int[ports.size()];
    Arrays.setAll(
        named,
        vertex ->
            ports.get(vertex) >= 0 && ports.get(vertex) < graph.degree(vertex)
                ? graph.neighbour(vertex, ports.get(vertex))
                : -1);
    IntPredicate matched = vertex -> named[vertex] >= 0 && named[named[vertex]] == vertex;
    return new CheckReport()
        .partners(vertex -> matched.test(vertex) ? named[vertex] : -1)
        .roles(vertex -> matched.test(vertex) ? "matched" : "")
        .fact("matchedEdges", run.finished().filter(matched).count() / 2)
        .checkAndCount(
            "both ends agree",
            "conflicts",
            () ->
                run.finished()
                    .filter(
                        vertex ->
                            named[vertex] < 0
                                ? ports.get(vertex) != -1
                                : run.has(named[vertex]) && !matched.test(vertex))
                    .mapToObj(
                        vertex -> disagreement(graph, vertex, ports.get(vertex), named[vertex])))
        .checkAndCount(
            "maximal",
            "uncovered",
            () ->
                run.edgesWhere(
                    (a, b) -> !matched.test(a) && !matched.test(b),
                    vertex -> "both are unmatched"));
  }

  private static Failure disagreement(Graph graph, int vertex, int port, int named) {
    return named < 0
        ? Witness.at(
            graph,
            "Vertex %s has the output " + port + ", which is neither one of its ports nor -1.",
            vertex)
        : Witness.at(
            graph,
            "Vertex %s names vertex %s as its partner, which does not name it back.",
            vertex,
            named);
  }
}

package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.graph.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Leader election. A node outputs whether it leads its component, as a {@code Boolean}. After
 * crashes, each component of the survivors needs its own leader.
 */
public final class Leader implements Problem {
  @Override
  public String label() {
    return "leader";
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Boolean.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.survivors();
    List<Boolean> leads = run.values(Boolean.class, vertex -> false);
    int[] component = graph.components();
    Map<Integer, Integer> firstLeader = new HashMap<>();
    run.finished()
        .filter(leads::get)
        .forEach(leader -> firstLeader.putIfAbsent(component[leader], leader));
    IntUnaryOperator leaderOf = vertex -> firstLeader.getOrDefault(component[vertex], -1);
    return new CheckReport()
        .roles(vertex -> leads.get(vertex) ? "leader" : "")
        .fact("leaders", run.finished().filter(leads::get).count())
        .checkAndCount(
            "at most one leader in each component",
            "conflicts",
            () ->
                run.finished()
                    .filter(vertex -> leads.get(vertex) && leaderOf.applyAsInt(vertex) != vertex)
                    .mapToObj(
                        vertex ->
                            Witness.at(
                                graph,
                                "Vertices %s and %s are connected, and both are leaders.",
                                leaderOf.applyAsInt(vertex),
                                vertex)))
        .checkAndCount(
            "a leader in each component",
            "uncovered",
            () ->
                run.finished()
                    .filter(vertex -> leaderOf.applyAsInt(vertex) < 0)
                    .mapToObj(
                        vertex ->
                            Witness.at(
                                graph, "Vertex %s is in a component with no leader.", vertex)));
  }
}

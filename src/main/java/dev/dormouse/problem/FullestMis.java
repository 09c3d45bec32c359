package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import java.util.function.IntBinaryOperator;

/**
 * An MIS in which every other vertex has a member beside it that is at least as full. That makes it
 * the greedy MIS of falling charge, for some order of the ties.
 *
 * @param resolution charges that differ by no more than this are tied
 * @param mainsFirst whether a mains node comes before any battery
 */
public record FullestMis(double resolution, boolean mainsFirst) implements Problem {
  @Override
  public String label() {
    return Mis.NAME;
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Boolean.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.graph();
    CheckReport report = new Mis().check(run);
    if (run.faulty() || !graph.inputNames().contains(Charges.NAME)) {
      return report;
    }
    IntBinaryOperator order =
        (member, other) -> fullness(graph, member) + resolution >= fullness(graph, other) ? -1 : 1;
    return report.check(
        "fullest first", () -> Mis.greedy(graph, report.mis().orElseThrow()::get, order));
  }

  /** A charge is at most 1, so a mains node has more. */
  private double fullness(Graph graph, int vertex) {
    boolean mains =
        mainsFirst
            && graph.inputNames().contains(Charges.MAINS)
            && graph.input(vertex, Charges.MAINS) == 1;
    return mains ? 2 : graph.input(vertex, Charges.NAME);
  }
}

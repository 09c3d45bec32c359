package dev.dormouse.problem;

import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.MisCheck;
import dev.dormouse.engine.Output;
import dev.dormouse.graph.Graph;
import java.util.BitSet;

/**
 * A maximal independent set. A node outputs whether it is in the set, as a {@code Boolean} or in a
 * {@link Verdict}.
 */
public final class Mis implements Problem {
  /** The problem's name. */
  public static final String NAME = "mis";

  @Override
  public String label() {
    return NAME;
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Boolean.class || outputType == Verdict.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.graph();
    BitSet mis = new BitSet();
    run.finished().filter(vertex -> isMember(run.of(vertex))).forEach(mis::set);
    CheckReport report =
        new CheckReport()
            .claims(mis)
            .check("independent", () -> MisCheck.independent(graph, mis::get))
            .check("maximal", () -> MisCheck.maximal(graph, mis::get, run::has));
    boolean right = report.failure().isEmpty();
    return report
        .damage("conflicts", right ? 0 : MisCheck.conflicts(graph, mis::get))
        .damage("uncovered", right ? 0 : MisCheck.uncovered(graph, mis::get, run::has).count());
  }

  private static boolean isMember(Output<?> output) {
    return output.value() instanceof Verdict verdict
        ? verdict.inMis()
        : output.value().equals(true);
  }
}

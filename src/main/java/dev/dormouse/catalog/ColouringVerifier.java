package dev.dormouse.catalog;

import dev.dormouse.check.CheckReport;
import dev.dormouse.check.ColouringCheck;
import java.util.List;
import java.util.Set;

/** Verifies a (Δ + 1)-colouring. */
final class ColouringVerifier implements Verifier {
  @Override
  public Problem problem() {
    return Problem.COLOURING;
  }

  @Override
  public CheckReport verify(Finished run) {
    List<Integer> colours = run.execution().outputs(Integer.class);
    return new CheckReport()
        .fact("colours", Set.copyOf(colours).size())
        .check("proper", () -> ColouringCheck.proper(run.graph(), colours))
        .check(
            "at most degree + 1 colours", () -> ColouringCheck.withinDegree(run.graph(), colours));
  }
}

package dev.dormouse.catalog;

import dev.dormouse.check.CheckReport;
import dev.dormouse.check.ColouringCheck;
import java.util.List;
import java.util.stream.IntStream;

/** Verifies a (Δ + 1)-colouring. */
final class ColouringVerifier implements Verifier {
  @Override
  public Problem problem() {
    return Problem.COLOURING;
  }

  @Override
  public CheckReport verify(Finished run) {
    List<Integer> colours = run.outputs(Integer.class, vertex -> 0);
    return new CheckReport()
        .fact(
            "colours",
            IntStream.range(0, colours.size())
                .filter(run::has)
                .map(colours::get)
                .distinct()
                .count())
        .check("proper", () -> ColouringCheck.proper(run.survivors(), colours))
        .check(
            "at most degree + 1 colours", () -> ColouringCheck.withinDegree(run.graph(), colours));
  }
}

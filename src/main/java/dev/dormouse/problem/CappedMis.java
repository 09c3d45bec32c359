package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Tally;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * An MIS in which only the nodes that are marked as late may be awake for long.
 *
 * @param bound the most awake rounds of any other node; empty if there is no cap
 */
public record CappedMis(OptionalLong bound) implements Problem {
  private static final String LATE = "lateNodes";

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
    CheckReport report = new Mis().check(run);
    if (!run.execution().marks().containsKey(LATE)) {
      report.fact(LATE, 0);
    }
    bound.ifPresent(most -> report.checkCost("cap", () -> overCap(run, most)));
    return report;
  }

  private static Optional<Failure> overCap(FinishedRun run, long most) {
    List<Tally> tallies = run.execution().tallies();
    return IntStream.range(0, tallies.size())
        .filter(vertex -> tallies.get(vertex).get(Counter.AWAKE_ROUNDS) > most)
        .filter(vertex -> !tallies.get(vertex).remarks().marks().contains(LATE))
        .mapToObj(
            vertex ->
                Witness.at(
                    run.graph(),
                    "Vertex %s is not late, but was awake for more than the "
                        + most
                        + " rounds that the cap and the tree allow.",
                    vertex))
        .findFirst();
  }
}

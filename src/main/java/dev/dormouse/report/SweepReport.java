package dev.dormouse.report;

import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.TypedSettings;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Standing;
import dev.dormouse.study.sweep.Summary;
import dev.dormouse.study.sweep.Sweep;
import dev.dormouse.study.sweep.SweepPlan;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code sweep} prints. */
public final class SweepReport {
  private SweepReport() {}

  /** How the runs went. */
  public static String runs(Sweep.Outcome outcome, Summary summary) {
    return outcome.rows().size()
        + " in all, "
        + outcome.resumed()
        + " of them resumed, "
        + summary.count(Standing.FAILED)
        + " failed"
        + Stream.of(Standing.DAMAGED, Standing.NOT_CHECKED)
            .filter(standing -> summary.count(standing) > 0)
            .map(standing -> ", " + summary.count(standing) + " " + standing)
            .collect(joining());
  }

  /** What the faults did, if any were injected. */
  public static Optional<Text> damage(SweepPlan plan, Summary summary) {
    Map<String, Sample> named = new LinkedHashMap<>();
    summary.samples().forEach((which, sample) -> named.put(which.toString(), sample));
    return Optional.of(SampleText.damage("case", named))
        .filter(
            table ->
                plan.variants().stream()
                    .map(TypedSettings::new)
                    .anyMatch(TypedSettings::injectsFaults));
  }
}

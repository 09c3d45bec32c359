package dev.dormouse.report;

import static java.util.stream.Collectors.joining;

import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Standing;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.Sweep;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code sweep} prints. */
public final class SweepReport {
  private SweepReport() {}

  /** How the runs went. */
  public static String runs(Sweep.Outcome outcome) {
    Summary summary = outcome.summary();
    return summary.runs()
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
  public static Optional<Text> damage(Plan plan, Summary summary) {

    return Optional.of(SampleText.damage("case", summary.named(Case::toString)))
        .filter(table -> plan.injectsFaults());
  }

  /** Adds the notes and warnings of the runs. */
  public static Text withNotes(Text text, Summary summary) {
    return StudyNotes.addTo(text, summary, List.of());
  }
}

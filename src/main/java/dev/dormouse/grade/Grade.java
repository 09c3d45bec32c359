package dev.dormouse.grade;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Metric;
import dev.dormouse.report.Text;
import dev.dormouse.report.study.SearchReport;
import java.util.List;
import java.util.Map;

/**
 * One student's result. Internal.
 *
 * @param reason why it did not pass, in one line; otherwise empty
 * @param figures for a submission that was right, the median of each of {@link #FIGURES}, by its
 *     column
 * @param feedback what to hand back
 */
public record Grade(
    Verdict verdict,
    Kind ending,
    String reason,
    List<String> brokenClaims,
    Map<String, Double> figures,
    String feedback) {
  /** What is measured of a submission that passes. */
  static final List<Metric> FIGURES =
      List.of(Metric.AWAKE_MAX, Metric.AWAKE_MEAN, Metric.ROUNDS, Metric.MESSAGES);

  /** The verdicts. */
  public enum Verdict {
    PASSED("passed"),
    WRONG("wrong"),
    OVER_BUDGET("over budget"),
    DOES_NOT_COMPILE("does not compile"),
    NO_ALGORITHM("no algorithm"),
    NOT_ALLOWED("not allowed"),
    OUT_OF_TIME("out of time"),
    OUT_OF_MEMORY("out of memory"),
    ENDED_THE_JVM("ended the JVM"),
    /** The machine or the assignment failed, which says nothing of the submission. */
    NOT_GRADED("not graded");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** A grade with no figures, whose feedback is its verdict and its reason. */
  static Grade failed(Kind ending, String reason) {
    return failed(ending, reason, new Text().row("reason", reason));
  }

  /** The same with other feedback below the verdict. */
  static Grade failed(Kind ending, String reason, Text feedback) {
    Verdict verdict =
        switch (ending) {
          case CALLED_EXIT -> Verdict.ENDED_THE_JVM;
          case NOT_ALLOWED -> Verdict.NOT_ALLOWED;
          case OUT_OF_TIME -> Verdict.OUT_OF_TIME;
          case OUT_OF_MEMORY -> Verdict.OUT_OF_MEMORY;
          default -> ending.isFault() ? Verdict.WRONG : Verdict.NOT_GRADED;
        };
    return of(verdict, ending, reason, feedback);
  }

  /** That of a submission that gives nothing to run. */
  static Grade unusable(Verdict verdict, String reason) {
    return of(verdict, Kind.UNUSABLE, reason, new Text().row("reason", reason));
  }

  private static Grade of(Verdict verdict, Kind ending, String reason, Text feedback) {
    return new Grade(
        verdict,
        ending,
        reason.lines().findFirst().orElse(""),
        List.of(),
        Map.of(),
        new Text()
            .row("verdict", SearchReport.verdict(verdict.toString(), ending))
            .rowsOf(feedback)
            .toString());
  }
}

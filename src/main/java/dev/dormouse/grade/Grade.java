package dev.dormouse.grade;

import dev.dormouse.report.Text;
import dev.dormouse.study.Metric;
import java.util.List;
import java.util.Map;

/**
 * One student's result. Internal.
 *
 * @param reason why it did not pass, in one line; otherwise empty
 * @param figures for a submission that passed, the median of each of {@link #FIGURES}, by its
 *     column
 * @param feedback what to hand back
 */
public record Grade(Verdict verdict, String reason, Map<String, Double> figures, String feedback) {
  /** What is measured of a submission that passes. */
  static final List<Metric> FIGURES =
      List.of(Metric.AWAKE_MAX, Metric.AWAKE_MEAN, Metric.ROUNDS, Metric.MESSAGES);

  /** The verdicts. */
  public enum Verdict {
    PASSED("passed"),
    WRONG("wrong"),
    DOES_NOT_COMPILE("does not compile"),
    NO_ALGORITHM("no algorithm"),
    NOT_ALLOWED("not allowed"),
    OUT_OF_TIME("out of time"),
    OUT_OF_MEMORY("out of memory"),
    ENDED_THE_JVM("ended the JVM");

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
  static Grade failed(Verdict verdict, String reason) {
    return new Grade(
        verdict,
        reason.lines().findFirst().orElse(""),
        Map.of(),
        new Text().row("verdict", verdict.toString()).row("reason", reason).toString());
  }
}

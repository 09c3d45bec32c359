package dev.dormouse.report;

import dev.dormouse.problem.Problems;
import dev.dormouse.study.Metric;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Sample;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A sample's figures for people. */
final class SampleText {
  static final String NONE = "-";

  private SampleText() {}

  /** A value of a metric, in the unit that suits it. */
  static String of(Metric metric, double value) {
    return switch (metric.unit()) {
      case JOULES -> Text.joules(value);
      case SECONDS -> Text.duration(value);
      default -> Text.figure(value);
    };
  }

  static String median(Sample sample, Metric metric) {
    return sample.spread(metric).map(spread -> of(metric, spread.median())).orElse(NONE);
  }

  static String mean(Sample sample, Metric metric) {
    return sample.spread(metric).map(spread -> of(metric, spread.mean())).orElse(NONE);
  }

  static String range(Sample sample, Metric metric) {
    return sample
        .spread(metric)
        .map(spread -> of(metric, spread.min()) + " to " + of(metric, spread.max()))
        .orElse(NONE);
  }

  static String verified(Sample sample) {
    int unchecked = sample.count(RunStatus.NOT_CHECKED);
    if (unchecked == sample.runs()) {
      return RunStatus.NOT_CHECKED.toString();
    }
    return sample.count(RunStatus.VERIFIED)
        + " of "
        + sample.runs()
        + (unchecked > 0 ? ", " + unchecked + " " + RunStatus.NOT_CHECKED : "");
  }

  /** Whose check judged a sample, unless that is the same built-in one for all. */
  static String judge(Sample sample, Collection<Sample> all) {
    List<String> judges =
        all.stream().map(Sample::checkedBy).filter(name -> !name.isEmpty()).distinct().toList();
    String name = sample.checkedBy();
    if (name.isEmpty() || (judges.size() == 1 && Problems.names().contains(name))) {
      return "";
    }
    return Problems.names().contains(name) ? ", by Dormouse's check for " + name : ", by " + name;
  }

  static String correct(Sample sample) {
    return sample
        .correct()
        .map(
            right ->
                String.format(
                    Locale.ROOT,
                    "%.1f%% (%.1f to %.1f)",
                    100 * right.share(),
                    100 * right.low(),
                    100 * right.high()))
        .orElse(RunStatus.NOT_CHECKED.toString());
  }

  /** What faults did to some samples, by name. */
  static Text damage(String heading, Map<String, Sample> samples) {
    Text table =
        new Text()
            .row(
                Stream.concat(
                    Stream.of(heading, "correct, with a 95% interval"),
                    Metric.withRole(Metric.Role.DAMAGE).stream()
                        .map(harm -> "mean " + harm.label())));
    samples.forEach(
        (name, sample) ->
            table.row(
                Stream.concat(
                    Stream.of(name, correct(sample)),
                    Metric.withRole(Metric.Role.DAMAGE).stream().map(harm -> mean(sample, harm)))));
    return table;
  }
}

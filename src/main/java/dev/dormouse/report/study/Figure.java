package dev.dormouse.report.study;

import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A figure of a study that gets a chart.
 *
 * @param key its name in files
 * @param title its name for people
 * @param quantity what its axis measures
 * @param measure what is measured; or none, for the share of correct runs
 */
record Figure(String key, String title, Quantity quantity, Optional<Measure> measure) {
  private static final Pattern UNFIT_FOR_A_FILE = Pattern.compile("[^\\w.-]");

  /** That of a metric that has a chart. */
  static Figure of(Metric metric) {
    return new Figure(
        metric.column(),
        metric.chartTitle().orElseThrow(),
        axis(metric.unit()),
        Optional.of(metric));
  }

  /** A letter that not every file system takes becomes its code. */
  private static Figure of(Fact fact, Presentation presentation) {
    String key =
        UNFIT_FOR_A_FILE
            .matcher(fact.column())
            .replaceAll(letter -> "_" + Integer.toHexString(letter.group().codePointAt(0)));
    String title = presentation.labels().getOrDefault(fact.column(), fact.label());
    return new Figure(key, title, Quantity.of(title), Optional.of(fact));
  }

  private static Quantity axis(Measure.Unit unit) {
    return switch (unit) {
      case AWAKE_ROUNDS -> Quantity.of("rounds awake");
      case ROUNDS -> Quantity.of("rounds");
      case MESSAGES -> Quantity.of("messages sent");
      case JOULES -> new Quantity("energy, with sleep", Text::joules);
      case SECONDS -> new Quantity("time", Text::duration);
      case DAYS, SHARE, NUMBER -> Quantity.of("number");
    };
  }

  /** The metrics that have a chart, and then a study's facts. */
  static List<Figure> measured(Summary summary, Presentation presentation) {
    return Stream.concat(
            Stream.of(Metric.values())
                .filter(metric -> metric.chartTitle().isPresent())
                .map(Figure::of),
            summary.facts().stream().map(fact -> of(fact, presentation)))
        .toList();
  }

  /** Those, and under faults first the share of correct runs. */
  static List<Figure> all(Summary summary, Presentation presentation, boolean faults) {
    List<Figure> measured = measured(summary, presentation);
    Figure correct =
        new Figure(
            "correct",
            "Correct runs",
            Quantity.of("percent, with a 95% interval"),
            Optional.empty());
    return faults ? Stream.concat(Stream.of(correct), measured.stream()).toList() : measured;
  }

  boolean countsAwakeRounds() {
    return measure.filter(shown -> shown.unit() == Measure.Unit.AWAKE_ROUNDS).isPresent();
  }

  /** What is to be said below its chart. */
  String footnote(Statistic statistic) {
    return measure.isPresent() ? statistic.sentence() : "";
  }

  /** A sample's statistic with its range or interval, or its share with its interval. */
  Optional<Chart.Mark> mark(String at, Sample sample, Statistic statistic) {
    String failed =
        sample.failed() == 0 ? "" : sample.failed() + " of " + sample.tried() + " failed";
    return measure.isPresent()
        ? sample
            .spread(measure.get())
            .map(spread -> statistic.mark(at, spread))
            .or(
                () ->
                    Optional.of(new Chart.Mark(at, Double.NaN))
                        .filter(none -> sample.failed() == sample.tried()))
            .map(mark -> mark.failing(failed))
        : sample
            .correct()
            .map(
                right ->
                    new Chart.Mark(at, 100 * right.share(), 100 * right.low(), 100 * right.high()));
  }
}

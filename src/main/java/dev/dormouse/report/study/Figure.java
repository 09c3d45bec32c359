package dev.dormouse.report.study;

import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Metric;
import dev.dormouse.study.Sample;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A figure of a study that gets a chart.
 *
 * @param key its name in files
 * @param title its name for people
 * @param quantity what its axis measures
 * @param metric what is measured; or none, for the share of correct runs
 */
record Figure(String key, String title, Quantity quantity, Optional<Metric> metric) {
  /** Those of the metrics that have a chart. */
  static final List<Figure> COSTS =
      Stream.of(Metric.values())
          .flatMap(
              metric ->
                  metric.chartTitle().stream()
                      .map(
                          title ->
                              new Figure(
                                  metric.column(),
                                  title,
                                  axis(metric.unit()),
                                  Optional.of(metric))))
          .toList();

  /** That of a metric that has a chart. */
  static Figure of(Metric metric) {
    return COSTS.stream()
        .filter(figure -> figure.metric.equals(Optional.of(metric)))
        .findFirst()
        .orElseThrow();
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

  /** The costs, and under faults also the share of correct runs. */
  static List<Figure> all(boolean faults) {
    Figure correct =
        new Figure(
            "correct",
            "Correct runs",
            Quantity.of("percent, with a 95% interval"),
            Optional.empty());
    return faults ? Stream.concat(Stream.of(correct), COSTS.stream()).toList() : COSTS;
  }

  boolean countsAwakeRounds() {
    return metric.filter(shown -> shown.unit() == Measure.Unit.AWAKE_ROUNDS).isPresent();
  }

  /** A sample's median and range, or its share and interval. */
  Optional<Chart.Mark> mark(String at, Sample sample) {
    return metric.isPresent()
        ? sample
            .spread(metric.get())
            .map(spread -> new Chart.Mark(at, spread.median(), spread.min(), spread.max()))
        : sample
            .correct()
            .map(
                right ->
                    new Chart.Mark(at, 100 * right.share(), 100 * right.low(), 100 * right.high()));
  }
}

package dev.dormouse.report;

import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Measure;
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
 * @param measure what is measured; or none, for the share of correct runs
 */
record Figure(String key, String title, Quantity quantity, Optional<Measure> measure) {
  private static final Quantity AWAKE = Quantity.of("rounds awake");
  private static final Quantity ENERGY = new Quantity("energy, with sleep", Text::joules);

  static final List<Figure> COSTS =
      List.of(
          of(Measure.AWAKE_MAX, "Worst awake rounds", AWAKE),
          of(Measure.AWAKE_MEAN, "Mean awake rounds", AWAKE),
          of(Measure.ROUNDS, "Rounds", Quantity.of("rounds")),
          of(Measure.MESSAGES, "Messages", Quantity.of("messages sent")),
          of(Measure.JOULES_MAX, "Worst energy", ENERGY),
          of(Measure.JOULES_MEAN, "Mean energy", ENERGY));

  private static Figure of(Measure measure, String title, Quantity quantity) {
    return new Figure(measure.column(), title, quantity, Optional.of(measure));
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
    return quantity.equals(AWAKE);
  }

  /** A sample's median and range, or its share and interval. */
  Optional<Chart.Mark> mark(String at, Sample sample) {
    return measure.isPresent()
        ? sample
            .spread(measure.get())
            .map(spread -> new Chart.Mark(at, spread.median(), spread.min(), spread.max()))
        : sample
            .correct()
            .map(
                right ->
                    new Chart.Mark(at, 100 * right.share(), 100 * right.low(), 100 * right.high()));
  }
}

package dev.dormouse.report.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Metric;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Scatter;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Sample;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A comparison as a page, with charts. */
public final class ComparisonPage {
  private ComparisonPage() {}

  /** Writes it. */
  public static void write(Comparison comparison, Presentation presentation, Writer out)
      throws IOException {
    List<Sample> samples = comparison.ranked();
    List<String> charts = new ArrayList<>();
    for (Figure figure :
        Figure.all(comparison.summary(), presentation, comparison.plan().injectsFaults())) {
      Panels bars = new Panels(samples, presentation);
      samples.forEach(
          sample ->
              figure
                  .mark(bars.name(sample), sample, presentation.statistic())
                  .ifPresent(mark -> bars.add("", sample, mark)));
      bars.charts(figure, presentation)
          .ifPresent(panels -> charts.add(requireNonNull(panels.get("")).groups()));
    }
    tradeOff(samples, presentation)
        .ifPresent(chart -> charts.add(Math.min(1, charts.size()), chart));
    TailChart.of(samples, presentation).ifPresent(charts::add);
    StudyPage.write(
        "Algorithms on " + comparison.input().source(),
        ComparisonReport.conditions(comparison, presentation.details())
            .row("radio", Keys.RADIO.in(comparison.plan().base())),
        charts,
        StudyPage.AWAKE,
        SummaryTable.of(Metric.AWAKE_MAX, one -> one.name(presentation::label), samples),
        List.of(),
        comparison.summary().failures(),
        out);
  }

  /** A point for each algorithm, by the two costs that it trades against each other. */
  private static Optional<String> tradeOff(List<Sample> samples, Presentation presentation) {
    Figure rounds = Figure.of(Metric.ROUNDS);
    Figure awake = Figure.of(Metric.AWAKE_MAX);
    List<Scatter.Point> points = new ArrayList<>();
    Panels names = new Panels(samples, presentation);
    for (Sample sample : samples) {
      Function<Figure, Optional<Chart.Mark>> mark =
          figure ->
              figure
                  .mark(names.name(sample), sample, presentation.statistic())
                  .filter(Chart.Mark::hasValue);
      mark.apply(rounds)
          .flatMap(across -> mark.apply(awake).map(up -> new Scatter.Point(across, up)))
          .ifPresent(points::add);
    }
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Scatter(
                    "Awake rounds of the worst node against rounds",
                    rounds.quantity(),
                    awake.quantity(),
                    points,
                    names.allNames())
                .svg());
  }
}

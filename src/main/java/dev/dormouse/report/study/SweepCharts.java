package dev.dormouse.report.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Kind;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.Axes;
import dev.dormouse.study.sweep.Effects;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A sweep's charts: each figure against each thing that varies, and the tail of the awake rounds.
 */
final class SweepCharts {
  /** Stands for the axis in the name of a chart that compares graphs by their names. */
  static final String BY_GRAPH = "graph";

  /** Along a setting, more lines than this are not worth having one for each graph. */
  private static final int MOST_SERIES = 6;

  private final Summary summary;
  private final Presentation presentation;
  private final boolean marksFloor;
  private final List<Sample> largest;

  private SweepCharts(Summary summary, Presentation presentation) {
    this.summary = summary;
    this.presentation = presentation;
    marksFloor = SweepReport.marksFloor(summary);
    largest = Sample.onLargestGraph(summary.samples().values());
  }

  /** The SVG of each, by the name of its file. */
  static Map<String, String> of(Plan plan, Summary summary, Presentation presentation) {
    SweepCharts drawer = new SweepCharts(summary, presentation);
    Map<String, String> charts = new LinkedHashMap<>();
    Axes axes = new Axes(summary.samples().keySet());
    List<Figure> figures = Figure.all(summary, presentation, plan.injectsFaults());
    for (String axis : axes.numeric()) {
      Quantity across = Quantity.of(presentation.label(axis));
      for (Figure figure : figures) {
        Map<String, DoubleUnaryOperator> guides =
            axis.equals("n") && figure.countsAwakeRounds() ? guides() : Map.of();
        drawer
            .chart(figure, axis)
            .ifPresent(
                chart ->
                    charts.put(file(figure, axis), new LineChart(chart).lines(across, guides)));
      }
    }
    for (Figure figure : axes.needNames() ? figures : List.<Figure>of()) {
      drawer
          .chart(figure, BY_GRAPH)
          .ifPresent(chart -> charts.put(file(figure, BY_GRAPH), chart.groups()));
    }
    TailChart.of(summary.samples().values(), presentation)
        .ifPresent(chart -> charts.put("awake-tail.svg", chart));
    return charts;
  }

  private static String file(Figure figure, String axis) {
    return figure.key() + "-by-" + axis.replaceAll("[^\\w.-]", "_") + ".svg";
  }

  private static Map<String, DoubleUnaryOperator> guides() {
    Map<String, DoubleUnaryOperator> guides = new LinkedHashMap<>();
    guides.put("log n", Math::log);
    guides.put("log log n", n -> Math.log(Math.log(n) / Math.log(2)));
    return guides;
  }

  /**
   * If a line for each graph would be too many along a setting, only the largest graph is drawn.
   */
  private Optional<Chart> chart(Figure figure, String axis) {
    Map<String, List<Chart.Mark>> series = series(figure, axis, summary.samples().values());
    String footnote = figure.footnote(presentation.statistic());

    Case first = largest.get(0).of();
    if (series.size() > MOST_SERIES
        && first.varied().containsKey(axis)
        && largest.size() < summary.samples().size()) {
      series = series(figure, axis, largest);
      footnote += " On " + first.graph() + ".";
    }
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(figure.title(), figure.quantity(), series, footnote));
  }

  private Map<String, List<Chart.Mark>> series(
      Figure figure, String axis, Collection<Sample> shown) {
    Map<Case, Sample> samples =
        Effects.withoutRepeats(
            shown,
            sample ->
                List.of(figure.measure().flatMap(sample::spread), sample.correct(), caveat(sample)),
            axis);
    Axes axes = new Axes(samples.keySet(), presentation::label);
    Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();
    (axis.equals(BY_GRAPH) ? axes.byName() : axes.along(axis))
        .forEach(
            (one, place) -> {
              Sample sample = requireNonNull(samples.get(one));
              String name =
                  place.series()
                      + (sample.count(Kind.NOT_CHECKED) > 0 ? ", " + Kind.NOT_CHECKED : "");
              figure
                  .mark(place.at(), sample, presentation.statistic())
                  .ifPresent(
                      mark ->
                          series
                              .computeIfAbsent(name, key -> new ArrayList<>())
                              .add(mark.with(caveat(sample))));
            });
    return series;
  }

  private String caveat(Sample sample) {
    return marksFloor && summary.sizeBoundIsAtFloor(sample.of())
        ? "nodes are told the floor N = 1,024, and not n."
        : "";
  }
}

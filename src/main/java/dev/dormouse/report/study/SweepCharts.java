package dev.dormouse.report.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.experiment.Metric;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.Axes;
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

  private final Summary summary;
  private final Presentation presentation;
  private final boolean marksFloor;

  private SweepCharts(Summary summary, Presentation presentation) {
    this.summary = summary;
    this.presentation = presentation;
    marksFloor = SweepReport.marksFloor(summary);
  }

  /** The SVG of each, by the name of its file. */
  static Map<String, String> of(Plan plan, Summary summary, Presentation presentation) {
    SweepCharts drawer = new SweepCharts(summary, presentation);
    Map<String, String> charts = new LinkedHashMap<>();
    Axes axes = new Axes(summary.samples().keySet(), presentation::label);
    List<Figure> figures = Figure.all(summary, presentation, plan.injectsFaults());
    for (String axis : axes.numeric()) {
      Map<Case, Axes.Place> places = axes.along(axis);
      Quantity across = Quantity.of(presentation.label(axis));
      for (Figure figure : figures) {
        Map<String, DoubleUnaryOperator> guides =
            axis.equals("n") && figure.countsAwakeRounds() ? guides() : Map.of();
        drawer
            .panels(figure, axis, places)
            .ifPresent(
                panels ->
                    charts.put(file(figure, axis), new LineChart(panels).lines(across, guides)));
      }
    }
    if (axes.needNames()) {
      Map<Case, Axes.Place> places = axes.byName();
      for (Figure figure : figures) {
        drawer
            .panels(figure, BY_GRAPH, places)
            .ifPresent(
                panels ->
                    charts.put(file(figure, BY_GRAPH), requireNonNull(panels.get("")).groups()));
      }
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

  private Optional<Map<String, Chart>> panels(
      Figure figure, String axis, Map<Case, Axes.Place> places) {
    Panels panels = new Panels(summary.samples().values(), presentation);
    places.forEach(
        (one, place) -> {
          Sample sample = summary.of(one);
          boolean grouped = axis.equals(BY_GRAPH);
          String at =
              grouped && !place.conditions().isEmpty()
                  ? place.at() + ", " + place.conditions()
                  : place.at();
          // A generator may round its n, and a file's name need not give it.
          Optional<String> size =
              sample
                  .spread(Metric.VERTICES)
                  .filter(vertices -> axis.equals("n"))
                  .map(vertices -> "" + Math.round(vertices.mean()));
          figure
              .mark(size.orElse(at), sample, presentation.statistic())
              .ifPresent(
                  mark ->
                      panels.add(
                          grouped ? "" : place.conditions(), sample, mark.with(caveat(sample))));
        });
    return panels.charts(figure, presentation);
  }

  private String caveat(Sample sample) {
    return marksFloor && summary.sizeBoundIsAtFloor(sample.studyCase())
        ? "nodes are told the floor N = 1,024, and not n."
        : "";
  }
}

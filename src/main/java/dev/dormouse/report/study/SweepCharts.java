package dev.dormouse.report.study;

import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.Axes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A sweep's charts: each figure against each thing that varies. */
final class SweepCharts {
  private SweepCharts() {}

  /** The SVG of each, by the name of its file. */
  static Map<String, String> of(Plan plan, Summary summary) {
    Map<String, String> charts = new LinkedHashMap<>();
    Axes axes = new Axes(summary.samples().keySet());
    for (String axis : axes.numeric()) {
      for (Figure figure : Figure.all(plan.injectsFaults())) {
        chart(figure, summary, axes.along(axis))
            .ifPresent(
                chart ->
                    charts.put(
                        file(figure, axis),
                        chart.lines(
                            Quantity.of(axis),
                            axis.equals("n") && figure.countsAwakeRounds() ? guides() : Map.of())));
      }
    }
    for (Figure figure : axes.needNames() ? Figure.all(plan.injectsFaults()) : List.<Figure>of()) {
      chart(figure, summary, axes.byName())
          .ifPresent(chart -> charts.put(file(figure, "graph"), chart.groups()));
    }
    return charts;
  }

  static String file(Figure figure, String axis) {
    return figure.key() + "-by-" + axis.replaceAll("[^\\w.-]", "_") + ".svg";
  }

  private static Map<String, DoubleUnaryOperator> guides() {
    Map<String, DoubleUnaryOperator> guides = new LinkedHashMap<>();
    guides.put("log n", Math::log);
    guides.put("log log n", n -> Math.log(Math.log(n) / Math.log(2)));
    return guides;
  }

  private static Optional<Chart> chart(
      Figure figure, Summary summary, Map<Case, Axes.Place> places) {
    Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();
    boolean marksFloor = SweepReport.marksFloor(summary);
    places.forEach(
        (one, place) -> {
          Sample sample = summary.of(one);
          String caveat =
              marksFloor && summary.sizeBoundIsAtFloor(one)
                  ? "nodes are told the floor N = 1,024, and not n."
                  : "";
          String name =
              place.series()
                  + (sample.count(RunStatus.NOT_CHECKED) > 0 ? ", " + RunStatus.NOT_CHECKED : "");
          figure
              .mark(place.at(), sample)
              .ifPresent(
                  mark ->
                      series
                          .computeIfAbsent(name, key -> new ArrayList<>())
                          .add(mark.with(caveat)));
        });
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart(figure.title(), figure.quantity(), series));
  }
}

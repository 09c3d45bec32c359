package dev.dormouse.report.study;

import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Sample;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.lang3.Strings;

/** The share of the nodes that are awake for more than k rounds, on a study's largest graph. */
final class TailChart {
  private TailChart() {}

  /** Its SVG, if some run has a census. Each curve pools the nodes of all seeds. */
  static Optional<String> of(Collection<Sample> samples, Presentation presentation) {
    List<Sample> largest =
        Sample.onLargestGraph(
            samples.stream().filter(sample -> !sample.awakeCounts().isEmpty()).toList());
    Panels panels = new Panels(samples, presentation);
    for (Sample sample : largest) {
      shares(sample.awakeCounts())
          .forEach(
              mark ->
                  panels.add(
                      Strings.CS.removeStart(sample.of().variedText(presentation::label), ", "),
                      sample,
                      mark));
    }
    return largest.stream()
        .findFirst()
        .flatMap(
            first ->
                panels.charts(
                    "Nodes that are awake for more than k rounds",
                    new Quantity("share of the nodes", Text::percent),
                    "All seeds together, on " + first.of().graph() + "."))
        .map(charts -> new LineChart(charts).falling(Quantity.of("k")));
  }

  /** The share at each k at which it drops, and just before. */
  private static List<Chart.Mark> shares(SortedMap<Long, Long> counts) {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    long above = all;
    SortedMap<Long, Double> shares = new TreeMap<>(Map.of(0L, 1.0));
    for (Map.Entry<Long, Long> count : counts.entrySet()) {
      shares.putIfAbsent(Math.max(0, count.getKey() - 1), (double) above / all);
      above -= count.getValue();
      shares.put(count.getKey(), (double) above / all);
    }
    return shares.entrySet().stream()
        .map(at -> new Chart.Mark(at.getKey().toString(), at.getValue()))
        .toList();
  }
}

package dev.dormouse.report.study;

import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Sample;
import dev.dormouse.study.sweep.Effects;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The share of the nodes that are awake for more than k rounds, on a study's largest graph. */
final class TailChart {
  private TailChart() {}

  /** Its SVG, if some run has a census. Each curve pools the nodes of all seeds. */
  static Optional<String> of(Collection<Sample> samples, Presentation presentation) {
    return Optional.of(
            Sample.onLargestGraph(
                samples.stream().filter(sample -> !sample.awakeCounts().isEmpty()).toList()))
        .filter(largest -> !largest.isEmpty())
        .map(largest -> draw(largest, presentation));
  }

  private static String draw(List<Sample> samples, Presentation presentation) {
    Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();
    Effects.withoutRepeats(samples, Sample::awakeCounts, "")
        .forEach(
            (one, sample) ->
                series.put(one.name(presentation::label), shares(sample.awakeCounts())));
    Chart chart =
        new Chart(
            "Nodes that are awake for more than k rounds",
            new Quantity("share of the nodes", Text::percent),
            series,
            "All seeds together, on " + samples.get(0).of().graph() + ".");
    return new LineChart(chart).falling(Quantity.of("k"));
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

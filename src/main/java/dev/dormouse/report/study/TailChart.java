package dev.dormouse.report.study;

import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Sample;
import dev.dormouse.study.sweep.Effects;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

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
                series.put(one.name(presentation::label), steps(sample.awakeCounts())));
    return new Chart(
            "Nodes that are awake for more than k rounds",
            new Quantity("share of the nodes", Text::percent),
            series,
            "All seeds together, on " + samples.get(0).of().graph() + ".")
        .steps(Quantity.of("k"));
  }

  /** The corners of a curve that drops at each number of rounds that some node has. */
  private static List<Chart.Mark> steps(SortedMap<Long, Long> counts) {
    long all = counts.values().stream().mapToLong(Long::longValue).sum();
    long above = all;
    List<Chart.Mark> corners = new ArrayList<>(List.of(new Chart.Mark("0", 1)));
    for (Map.Entry<Long, Long> count : counts.entrySet()) {
      corners.add(new Chart.Mark(count.getKey().toString(), (double) above / all));
      above -= count.getValue();
      corners.add(new Chart.Mark(count.getKey().toString(), (double) above / all));
    }
    return corners;
  }
}

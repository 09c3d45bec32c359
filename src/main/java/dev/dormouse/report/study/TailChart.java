package dev.dormouse.report.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Sample;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.lang3.Strings;

/** The share of the nodes that are awake for more than k rounds, on each family's largest graph. */
final class TailChart {
  private static final int MOST_FAMILIES = 12;

  private TailChart() {}

  /** Its SVG, if some run has a census. Each curve pools the nodes of all seeds. */
  static Optional<String> of(Collection<Sample> samples, Presentation presentation) {
    List<List<Sample>> largest = largestOfEachFamily(samples);
    Panels panels = new Panels(samples, presentation);
    for (Sample sample : largest.stream().flatMap(List::stream).toList()) {
      String graph = largest.size() > 1 ? presentation.label(sample.studyCase().graph()) : "";
      String heading =
          Strings.CS.removeStart(graph + sample.studyCase().variedText(presentation::label), ", ");
      shares(sample.awakeCounts()).forEach(mark -> panels.add(heading, sample, mark));
    }
    String where = largest.size() == 1 ? ", on " + largest.get(0).get(0).studyCase().graph() : "";
    return panels
        .charts(
            "Nodes that are awake for more than k rounds",
            new Quantity("share of the nodes", Text::percent),
            "All seeds together" + where + ".")
        .map(charts -> new LineChart(charts).falling(Quantity.of("k")));
  }

  /** Graphs that have no n in their names count as one family. */
  private static List<List<Sample>> largestOfEachFamily(Collection<Sample> samples) {
    return samples.stream()
        .filter(sample -> !sample.awakeCounts().isEmpty())
        .collect(
            groupingBy(
                sample -> sample.studyCase().size() > 0 ? sample.studyCase().family() : "",
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .limit(MOST_FAMILIES)
        .map(Sample::onLargestGraph)
        .toList();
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

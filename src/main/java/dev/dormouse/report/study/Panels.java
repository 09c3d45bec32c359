package dev.dormouse.report.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Kind;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.Sample;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gathers a figure's marks into a line for each algorithm, on a panel for each condition. An
 * algorithm looks the same in all charts of a study.
 */
final class Panels {
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Map<String, Map<String, List<Chart.Mark>>> marks = new LinkedHashMap<>();

  Panels(Collection<Sample> all, Presentation presentation) {
    for (Sample sample : all) {
      String algorithm = sample.studyCase().algorithm();
      names.putIfAbsent(algorithm, presentation.label(algorithm));
      if (sample.count(Kind.NOT_CHECKED) > 0) {
        names.put(algorithm, presentation.label(algorithm) + ", " + Kind.NOT_CHECKED);
      }
    }
  }

  /** What the charts call a sample's algorithm. */
  String name(Sample sample) {
    return requireNonNull(names.get(sample.studyCase().algorithm()));
  }

  List<String> allNames() {
    return List.copyOf(names.values());
  }

  void add(String panel, Sample sample, Chart.Mark mark) {
    marks
        .computeIfAbsent(panel, first -> new LinkedHashMap<>())
        .computeIfAbsent(name(sample), first -> new ArrayList<>())
        .add(mark);
  }

  /** A chart for each panel, unless no mark has a value. */
  Optional<Map<String, Chart>> charts(String title, Quantity quantity, String footnote) {
    Map<String, Chart> charts = new LinkedHashMap<>();
    marks.forEach(
        (panel, series) ->
            charts.put(panel, new Chart(title, quantity, series, footnote, allNames())));
    boolean hasValue =
        marks.values().stream()
            .flatMap(series -> series.values().stream())
            .flatMap(List::stream)
            .anyMatch(Chart.Mark::hasValue);
    return hasValue ? Optional.of(charts) : Optional.empty();
  }

  /** The same for a figure. */
  Optional<Map<String, Chart>> charts(Figure figure, Presentation presentation) {
    return charts(figure.title(), figure.quantity(), figure.footnote(presentation.statistic()));
  }
}

package dev.dormouse.report.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Metric;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.study.Case;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.Axes;
import dev.dormouse.study.sweep.Effects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The table that a paper wants first: the worst node's awake rounds, with a row for each algorithm,
 * and a column for each size, graph or value of a setting.
 */
final class AwakeTable {
  private AwakeTable() {}

  /** Its cells, with the headings first. */
  static List<List<String>> of(Summary summary, Presentation presentation) {
    Optional<String> axis = axis(summary.samples().keySet());
    Map<Case, Sample> samples =
        Effects.withoutRepeats(
            summary.samples().values(), sample -> sample.spread(Metric.AWAKE_MAX), axis.orElse(""));
    Axes axes = new Axes(samples.keySet(), presentation::label);
    Set<String> series = new LinkedHashSet<>();
    Map<String, Map<String, Sample>> columns = new LinkedHashMap<>();
    axis.map(axes::along)
        .orElseGet(axes::byName)
        .forEach(
            (one, place) -> {
              series.add(place.series());
              columns
                  .computeIfAbsent(place.at(), at -> new HashMap<>())
                  .put(place.series(), samples.get(one));
            });
    List<String> places = new ArrayList<>(columns.keySet());
    if (places.stream().allMatch(Numbers::isPlain)) {
      places.sort(Comparator.comparingDouble(Double::parseDouble));
    }
    Table<String> table = new Table<String>().with(Column.shown("algorithm", name -> name));
    for (String at : places) {
      String heading = axis.map(key -> presentation.label(key) + " = ").orElse("") + at;
      table.with(
          Column.shown(heading, cells(requireNonNull(columns.get(at)), presentation.statistic())));
    }
    return table.text(series).rows();
  }

  /** What the columns differ in, unless that is the names of the graphs. */
  private static Optional<String> axis(Set<Case> cases) {
    Axes axes = new Axes(cases);
    if (!axes.needNames()) {
      return axes.numeric().stream()
          .filter(axis -> axes.along(axis).size() == cases.size())
          .findFirst();
    }
    boolean oneGraph = cases.stream().map(Case::graph).distinct().count() == 1;
    return oneGraph
        ? cases.iterator().next().varied().keySet().stream().findFirst()
        : Optional.empty();
  }

  private static Function<String, String> cells(Map<String, Sample> column, Statistic statistic) {
    List<Sample.Spread> spreads =
        column.values().stream()
            .flatMap(sample -> sample.spread(Metric.AWAKE_MAX).stream())
            .toList();
    Decimals means = Decimals.ofMeans(Metric.AWAKE_MAX, spreads);
    Decimals medians =
        Decimals.of(Metric.AWAKE_MAX, spreads.stream().mapToDouble(Sample.Spread::median));
    Function<Sample.Spread, String> words =
        spread ->
            statistic == Statistic.MEAN
                ? means.meanAndMargin(spread)
                : "%s (%s to %s)"
                    .formatted(
                        medians.write(spread.median()),
                        medians.write(spread.min()),
                        medians.write(spread.max()));
    return name ->
        Optional.ofNullable(column.get(name))
            .flatMap(
                sample ->
                    sample
                        .spread(Metric.AWAKE_MAX)
                        .map(spread -> words.apply(spread) + flaw(sample)))
            .orElse(SampleColumns.NONE);
  }

  /** A cost means little if the output was wrong. */
  private static String flaw(Sample sample) {
    return sample.count(Kind.VERIFIED) < sample.runs() ? "*" : "";
  }
}

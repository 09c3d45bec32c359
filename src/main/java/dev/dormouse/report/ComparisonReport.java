package dev.dormouse.report;

import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Metric;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Standing;
import dev.dormouse.study.Summary;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A comparison for people: as a table, and as a page. */
public final class ComparisonReport {
  private ComparisonReport() {}

  /** A table of medians, with the range of the worst node; and under faults, one of the damage. */
  public static String text(Comparison comparison) {
    Settings settings = comparison.plan().base();
    List<Metric> metrics = new ArrayList<>(Metric.withRole(Metric.Role.COST));
    Batteries.period(settings)
        .ifPresent(every -> metrics.addAll(Metric.withRole(Metric.Role.BATTERY)));
    Text table =
        new Text()
            .row(cells("algorithm", metrics.stream().map(Metric::label), "in window", "verified"));
    Map<String, Sample> samples = comparison.ranked();
    samples.forEach(
        (algorithm, sample) -> {
          table.row(
              cells(
                  algorithm,
                  metrics.stream()
                      .map(
                          metric ->
                              SampleText.median(sample, metric)
                                  + (metric == Metric.AWAKE_MAX && sample.spread(metric).isPresent()
                                      ? " (" + SampleText.range(sample, metric) + ")"
                                      : "")),
                  comparison.joulesInWindow(sample).map(Text::joules).orElse(SampleText.NONE),
                  SampleText.verified(sample) + SampleText.judge(sample, samples.values())));
        });
    return conditions(comparison, true)
        + "\n"
        + table
        + failures(comparison.summary())
        + (Keys.injectFaults(settings) ? "\n" + SampleText.damage("algorithm", samples) : "");
  }

  /** The first failure of each algorithm that has one. A compiler's message has several lines. */
  private static String failures(Summary summary) {
    Text table = new Text();
    summary
        .firstFailures()
        .forEach(
            row ->
                table.row(
                    row.task().of().algorithm(),
                    "failed with seed "
                        + row.task().seed()
                        + ": "
                        + row.failure().lines().findFirst().orElse("")));
    return summary.failures().isEmpty() ? "" : "\n" + table;
  }

  /** The notes on energy explain columns that only the printed table has. */
  private static Text conditions(Comparison comparison, boolean columns) {
    Settings settings = comparison.plan().base();
    Optional<Double> period = Batteries.period(settings);
    Text head = TextReport.of(comparison.input());
    head.row(
        "figures",
        "medians (and ranges) over "
            + comparison.plan().seeds().size()
            + " seeds from "
            + settings.seed()
            + ", on the radio "
            + Keys.RADIO.in(settings));
    if (columns) {
      head.row(
          "energy",
          "the worst node's while awake; the run's time; then, with sleep until the run ends, the worst and the mean");
      comparison
          .window()
          .ifPresent(
              seconds ->
                  head.row(
                      "window",
                      "the worst node's energy over the same "
                          + Text.duration(seconds)
                          + " for all, "
                          + (period.isPresent() ? "the period" : "the longest run")));
    }
    if (comparison.summary().count(Standing.VERIFIED) < comparison.summary().runs()
        || comparison.summary().samples().values().stream()
            .anyMatch(sample -> !sample.warnings().isEmpty())) {
      head.row(
          "order",
          "an algorithm that is clearly right more often comes first; among the rest, code with no warning, and then the one with the fewest awake rounds");
    }
    StudyNotes.addTo(head, comparison.summary(), comparison.input().notes());
    comparison.leftOut().forEach((algorithm, why) -> head.row("left out", algorithm + ": " + why));
    return head;
  }

  private static Stream<String> cells(String first, Stream<String> middle, String... last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(part -> part);
  }

  /** The same as a page, with charts. */
  public static void page(Comparison comparison, Writer out) throws IOException {
    Map<String, Sample> samples = comparison.ranked();
    List<String> charts = new ArrayList<>();
    for (Figure figure : Figure.all(Keys.injectFaults(comparison.plan().base()))) {
      List<Chart.Mark> marks =
          samples.entrySet().stream()
              .flatMap(row -> figure.mark(row.getKey(), row.getValue()).stream())
              .toList();
      if (!marks.isEmpty()) {
        charts.add(new Chart(figure.title(), figure.quantity(), Map.of("", marks)).groups());
      }
    }

    StudyPage.write(
        "Algorithms on " + comparison.input().source(),
        conditions(comparison, false),
        charts,
        samples,
        List.of(),
        comparison.summary().failures(),
        out);
  }
}

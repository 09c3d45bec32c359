package dev.dormouse.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Lifetime;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Sample;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A comparison for people: as a table, and as a page. */
public final class ComparisonReport {
  private ComparisonReport() {}

  /** A table of medians, with the range of the worst node; and under faults, one of the damage. */
  public static String text(Comparison comparison, int seeds) {
    Settings settings = comparison.settings();
    List<Measure> measures = new ArrayList<>(Measure.costs());
    Lifetime.period(settings).ifPresent(every -> measures.addAll(Measure.lifetimes()));
    Text table =
        new Text()
            .row(
                cells("algorithm", measures.stream().map(Measure::title), "in window", "verified"));
    Map<String, Sample> samples = comparison.ranked();
    samples.forEach(
        (algorithm, sample) -> {
          Comparison.Row row = requireNonNull(comparison.rows().get(algorithm));
          table.row(
              cells(
                  algorithm,
                  measures.stream()
                      .map(
                          measure ->
                              SampleText.median(sample, measure)
                                  + (measure == Measure.AWAKE_MAX
                                          && sample.spread(measure).isPresent()
                                      ? " (" + SampleText.range(sample, measure) + ")"
                                      : "")),
                  comparison.joulesInWindow(row).map(Text::joules).orElse(SampleText.NONE),
                  SampleText.verified(row.sample())));
        });
    return conditions(comparison, seeds, true)
        + "\n"
        + table
        + (Keys.injectFaults(settings) ? "\n" + SampleText.damage("algorithm", samples) : "");
  }

  /** The notes on energy explain columns that only the printed table has. */
  private static Text conditions(Comparison comparison, int seeds, boolean columns) {
    Settings settings = comparison.settings();
    Optional<Double> period = Lifetime.period(settings);
    Text head = TextReport.of(comparison.input());
    head.row(
        "figures",
        "medians (and ranges) over "
            + seeds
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
    note(
        comparison,
        head,
        "a node hears more in one round than the radio can carry",
        energy -> energy.crowded() > 0);
    note(
        comparison,
        head,
        "a node sleeps for over 18 s, in which drift can pass a guard time",
        energy -> energy.longestSleepSeconds() > TextReport.DRIFT_SECONDS);
    period.ifPresent(
        every ->
            note(
                comparison,
                head,
                "a run does not fit its period",
                energy -> energy.seconds() > every));
    comparison.leftOut().forEach((algorithm, why) -> head.row("left out", algorithm + ": " + why));
    return head;
  }

  private static void note(
      Comparison comparison, Text head, String trouble, Predicate<Energy> test) {
    String affected =
        comparison.rows().entrySet().stream()
            .filter(row -> row.getValue().any(test))
            .map(Map.Entry::getKey)
            .collect(joining(", "));
    if (!affected.isEmpty()) {
      head.row("note", trouble + ", under " + affected);
    }
  }

  private static Stream<String> cells(String first, Stream<String> middle, String... last) {
    return Stream.of(Stream.of(first), middle, Stream.of(last)).flatMap(part -> part);
  }

  /** The same as a page, with charts. */
  public static void page(Comparison comparison, int seeds, Writer out) throws IOException {
    Map<String, Sample> samples = comparison.ranked();
    List<String> charts = new ArrayList<>();
    for (Figure figure : Figure.all(Keys.injectFaults(comparison.settings()))) {
      List<Chart.Mark> marks =
          samples.entrySet().stream()
              .flatMap(row -> figure.mark(row.getKey(), row.getValue()).stream())
              .toList();
      if (!marks.isEmpty()) {
        charts.add(new Chart(figure.title(), figure.quantity(), Map.of("", marks)).groups());
      }
    }
    Text failures = new Text();
    comparison
        .rows()
        .forEach((algorithm, row) -> row.failures().forEach(why -> failures.row(algorithm, why)));
    StudyPage.write(
        "Algorithms on " + comparison.input().source(),
        conditions(comparison, seeds, false),
        charts,
        samples,
        failures,
        out);
  }
}

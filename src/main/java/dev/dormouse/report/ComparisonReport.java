package dev.dormouse.report;

import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Metric;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Sample;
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

  /** The columns that are shown without the details. */
  private static final List<Metric> PLAIN =
      List.of(
          Metric.AWAKE_MAX,
          Metric.AWAKE_MEAN,
          Metric.AWAKE_JOULES_MAX,
          Metric.ROUNDS,
          Metric.MESSAGES,
          Metric.MIS_SIZE);

  private ComparisonReport() {}

  /** A table of medians, the failures, the damage under faults, and then what the columns mean. */
  public static String text(Comparison comparison, boolean details) {
    Map<String, Sample> samples = comparison.ranked();
    List<Metric> metrics =
        Stream.concat(
                PLAIN.stream(),
                Metric.withRole(Metric.Role.COST, Metric.Role.BATTERY).stream()
                    .filter(metric -> details))
            .distinct()
            .filter(
                metric ->
                    metric == Metric.AWAKE_MAX
                        || samples.values().stream()
                            .anyMatch(sample -> sample.spread(metric).isPresent()))
            .toList();
    Optional<Double> window = comparison.window().filter(seconds -> details);
    Text table =
        new Text()
            .row(
                cells(
                    "algorithm",
                    "verified",
                    metrics.stream().map(Metric::label),
                    window.map(seconds -> "energy per " + Text.duration(seconds))));
    samples.forEach(
        (algorithm, sample) ->
            table.row(
                cells(
                    algorithm,
                    SampleText.verified(sample) + SampleText.judge(sample, samples.values()),
                    metrics.stream().map(metric -> cell(sample, metric)),
                    window.map(
                        seconds ->
                            comparison
                                .joulesInWindow(sample)
                                .map(Text::joules)
                                .orElse(SampleText.NONE)))));
    return table
        + failures(comparison.summary())
        + (comparison.plan().injectsFaults() ? "\n" + SampleText.damage("algorithm", samples) : "")
        + "\n"
        + key(comparison, metrics, window).rowsOf(conditions(comparison, details));
  }

  private static String cell(Sample sample, Metric metric) {
    return SampleText.median(sample, metric)
        + (metric == Metric.AWAKE_MAX && sample.spread(metric).isPresent()
            ? " (" + SampleText.range(sample, metric) + ")"
            : "");
  }

  private static Stream<String> cells(
      String algorithm, String verdict, Stream<String> figures, Optional<String> last) {
    return Stream.of(Stream.of(algorithm, verdict), figures, last.stream()).flatMap(part -> part);
  }

  /** What the columns mean. */
  private static Text key(Comparison comparison, List<Metric> metrics, Optional<Double> window) {
    Text key =
        new Text()
            .row("algorithm", "the command 'dormouse algorithms' describes each bundled one")
            .row("verified", "the runs whose output was checked, and was right")
            .row(
                "worst awake",
                "the most rounds in which any one node was awake, with the range over the runs")
            .row("mean awake", "the rounds in which the average node was awake")
            .row(
                "energy awake",
                "what the worst node spends while it is awake, on the radio chip "
                    + Keys.RADIO.in(comparison.plan().base()))
            .row("rounds", "the length of the run; nodes may sleep through nearly all of it");
    if (metrics.contains(Metric.MIS_SIZE)) {
      key.row("MIS size", "the nodes in the maximal independent set that was found");
    }
    window.ifPresent(
        seconds ->
            key.row("time", "how long the run would take on that radio")
                .row(
                    "worst energy",
                    "what the worst node spends, with its sleep until the run ends; mean energy is the average node's")
                .row(
                    "energy per",
                    "what the worst node spends on one run, and on sleeping until "
                        + (Batteries.period(comparison.plan().base()).isPresent()
                            ? "the next"
                            : "the longest run here is over")));
    if (comparison.plan().injectsFaults()) {
      key.row("conflicts", "choices that clash, such as two neighbours that are both in the set")
          .row(
              "uncovered", "what was left out, such as a node with no member of the set beside it");
    }
    return key;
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

  private static Text conditions(Comparison comparison, boolean details) {
    Summary summary = comparison.summary();
    boolean flawless =
        summary.count(RunStatus.VERIFIED) == summary.runs()
            && summary.samples().values().stream().allMatch(sample -> sample.warnings().isEmpty());
    Text text =
        new Text()
            .row(
                "figures",
                "medians of one run for each of " + Text.seeds(comparison.plan().seeds()))
            .row(
                "order",
                flawless
                    ? "the fewest awake rounds first"
                    : "first by the share of verified runs, where the difference is more than chance; then code with no warning; then the fewest awake rounds")
            .rowsOf(TextReport.of(comparison.input()));
    StudyNotes.addTo(
        text,
        summary,
        note -> !comparison.input().notes().contains(note) && (details || !RadioNote.isOne(note)));
    comparison
        .leftOut()
        .forEach(
            (algorithm, why) ->
                text.row("left out", algorithm + ", as too slow to emulate: " + why));
    return text;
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
        conditions(comparison, true).row("radio", Keys.RADIO.in(comparison.plan().base())),
        charts,
        samples,
        List.of(),
        comparison.summary().failures(),
        out);
  }
}

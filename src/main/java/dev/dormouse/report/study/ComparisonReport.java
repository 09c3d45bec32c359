package dev.dormouse.report.study;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Metric;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.report.Column;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Note;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A comparison as text and as JSON. */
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

  private static Table<Sample> table(Comparison comparison, boolean details) {
    List<Sample> ranked = comparison.ranked();
    List<Metric> others =
        Stream.concat(
                PLAIN.stream(),
                Metric.withRole(Metric.Role.COST, Metric.Role.BATTERY, Metric.Role.TAIL).stream())
            .distinct()
            .filter(metric -> metric != Metric.AWAKE_MAX)
            .toList();
    return new Table<Sample>()
        .with(SampleColumns.ALGORITHM)
        .with(Column.ofCount("rank", sample -> ranked.indexOf(sample) + 1L))
        .with(
            Column.<Sample>ofCount("verified", sample -> sample.count(Kind.VERIFIED))
                .shownAs(
                    "verified", sample -> Correctness.verified(sample, Correctness.judges(ranked))))
        .with(Column.ofCount("notChecked", sample -> sample.count(Kind.NOT_CHECKED)))
        .with(SampleColumns.medianAndRange(Metric.AWAKE_MAX))
        .withEach(
            others,
            metric ->
                SampleColumns.median(metric)
                    .shownIf((details || PLAIN.contains(metric)) && isKnown(comparison, metric)))
        .withEach(
            comparison.summary().facts(),
            fact ->
                Column.shown(fact.label(), SampleColumns.median(fact).text())
                    .shownIf(isShown(fact, ranked, details)))
        .with(energyInWindow(comparison).shownIf(details && comparison.window().isPresent()))
        .with(Column.of("correct", Correctness::shareAsJson))
        .withEach(Metric.withRole(Metric.Role.COST, Metric.Role.TAIL), SampleColumns::range)
        .with(Column.of("facts", sample -> facts(sample, comparison.summary().facts())))
        .withEach(
            Metric.withRole(Metric.Role.DAMAGE), harm -> Correctness.harm(harm).shownIf(false))
        .with(
            Column.ofText(
                "checkedBy", sample -> StringUtils.defaultIfEmpty(sample.checkedBy(), null)))
        .with(SampleColumns.NOTES)
        .with(SampleColumns.WARNINGS)
        .with(Column.of("endings", Correctness::endings))
        .with(
            SampleColumns.brokenClaims("brokenClaims")
                .shownAs(
                    "over budget",
                    sample -> sample.count(Kind.OVER_BUDGET) + " of " + sample.runs())
                .shownIf(!Keys.CLAIMS.in(comparison.plan().base()).isEmpty()));
  }

  /**
   * A fact that only some of the bundled algorithms have is a detail, and one that repeats the MIS
   * size is needless.
   */
  private static boolean isShown(Fact fact, List<Sample> samples, boolean details) {
    if (fact.equals(Fact.SET_SIZE)) {
      return samples.stream()
          .anyMatch(sample -> !sample.spread(fact).equals(sample.spread(Metric.MIS_SIZE)));
    }
    List<Sample> having = samples.stream().filter(sample -> sample.runsWith(fact) > 0).toList();
    return details
        || having.size()
            == samples.stream().filter(sample -> sample.runsWith(Metric.AWAKE_MAX) > 0).count()
        || having.stream()
            .anyMatch(sample -> !Catalog.names().contains(sample.studyCase().algorithm()));
  }

  private static ObjectNode facts(Sample sample, List<Fact> facts) {
    ObjectNode medians = JsonNodeFactory.instance.objectNode();
    facts.forEach(
        fact -> sample.spread(fact).ifPresent(spread -> medians.put(fact.key(), spread.median())));
    return medians;
  }

  private static boolean isKnown(Comparison comparison, Metric metric) {
    return comparison.summary().samples().values().stream()
        .anyMatch(sample -> sample.spread(metric).isPresent());
  }

  private static Column<Sample> energyInWindow(Comparison comparison) {
    return Column.ofFigure("windowJoulesMax", comparison::joulesInWindow)
        .shownAs(
            "energy per " + comparison.window().map(Text::duration).orElse(""),
            sample ->
                comparison.joulesInWindow(sample).map(Text::joules).orElse(SampleColumns.NONE));
  }

  /** A table of medians, the failures, the damage under faults, and then what the columns mean. */
  public static String text(Comparison comparison, boolean details) {
    List<Sample> ranked = comparison.ranked();
    return table(comparison, details).text(ranked)
        + failures(comparison.summary())
        + (comparison.plan().injectsFaults()
            ? "\n" + Correctness.damage(SampleColumns.ALGORITHM, ranked)
            : "")
        + "\n"
        + key(comparison, comparison.window().filter(seconds -> details))
            .rowsOf(conditions(comparison, details));
  }

  /** What {@code --json} prints. */
  public static ObjectNode json(Comparison comparison) {
    Summary summary = comparison.summary();
    ObjectNode json =
        JsonReport.of(comparison.input())
            .put("seeds", comparison.plan().seeds().size())
            .put("windowSeconds", comparison.window().orElse(null));
    ObjectNode ranges = json.withObjectProperty("graph").putObject("ranges");
    for (Metric size : List.of(Metric.VERTICES, Metric.EDGES, Metric.MAX_DEGREE)) {
      GraphText.range(size, summary.samples().values())
          .ifPresent(range -> ranges.putArray(size.key()).add(range.getMin()).add(range.getMax()));
    }
    StudyNotes.notes(summary, note -> true).forEach(json.putArray("notes")::add);
    json.set("algorithms", table(comparison, true).json(summary.samples().values()));
    ObjectNode failures = json.putObject("failures");
    summary
        .firstFailures()
        .forEach(row -> failures.put(row.task().studyCase().algorithm(), row.failure()));
    comparison.leftOut().forEach(json.putObject("leftOut")::put);
    return json.set("settings", JsonReport.of(comparison.plan().base()));
  }

  /** What the columns mean. */
  private static Text key(Comparison comparison, Optional<Double> window) {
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
    if (isKnown(comparison, Metric.MIS_SIZE)) {
      key.row("MIS size", "the nodes in the maximal independent set that was found");
    }
    window.ifPresent(
        seconds ->
            key.row(
                    "median awake",
                    "half of the nodes were awake for at most so many rounds; 99% awake says the same of 99 in 100")
                .row("time", "how long the run would take on that radio")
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
                    row.task().studyCase().algorithm(),
                    (row.ending() == Kind.STOPPED ? "stopped" : "failed")
                        + " with seed "
                        + row.task().seed()
                        + ": "
                        + row.failure().lines().findFirst().orElse("")));
    return summary.failures().isEmpty() ? "" : "\n" + table;
  }

  static Text conditions(Comparison comparison, boolean details) {
    Summary summary = comparison.summary();
    boolean flawless =
        summary.count(Kind.VERIFIED) == summary.runs()
            && summary.samples().values().stream().allMatch(sample -> sample.warnings().isEmpty());
    Text text =
        new Text()
            .row("figures", Text.medians("run", comparison.plan().seeds()))
            .row(
                "order",
                flawless
                    ? "the fewest awake rounds first"
                    : "first by the share of verified runs, where the difference is more than chance;"
                        + " then code with no warning; then the fewest awake rounds")
            .rowsOf(GraphText.ofEachSeed(comparison.input(), summary.samples().values()));
    StudyNotes.addTo(
        text,
        summary,
        note ->
            !comparison.input().notes().contains(note.sentence())
                && !Loading.doubtsAbout(comparison.input()).contains(note.sentence())
                && (details || note.about() != Note.About.RADIO));
    comparison
        .leftOut()
        .forEach(
            (algorithm, why) ->
                text.row("left out", algorithm + ", as too slow to emulate: " + why));
    return text;
  }
}

package dev.dormouse.report.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Metric;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.report.Column;
import dev.dormouse.report.Text;
import dev.dormouse.study.Note;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.CostGrowth;
import dev.dormouse.study.sweep.Effects;
import dev.dormouse.study.sweep.Shard;
import dev.dormouse.study.sweep.Sweep;
import dev.dormouse.support.Spelling;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code sweep} prints. */
public final class SweepReport {
  private SweepReport() {}

  /**
   * How the runs went, where the files are, and what they show. A shard is only part of a sweep,
   * and gets no conclusions.
   */
  public static String text(
      Sweep.Outcome outcome, Presentation presentation, Shard shard, Path folder) {
    Summary summary = outcome.summary();
    Text head =
        new Text()
            .row("runs", runs(outcome))
            .row("table", folder.resolve("results.csv").toString());
    if (!shard.equals(Shard.WHOLE)) {
      return head.row(
              "shard",
              shard
                  + "; dormouse merge joins the shards' folders, and makes the summary and the charts")
          .toString();
    }
    head.row("summary", folder.resolve("summary.csv") + ", and summary.tex")
        .row("charts", folder.resolve(SweepFiles.CHARTS).toString())
        .row("report", folder.resolve("report.html").toString());
    return Stream.of(
            Optional.of(head.rowsOf(notes(outcome, presentation))),
            growth(summary),
            damage(outcome.plan(), summary))
        .flatMap(Optional::stream)
        .map(Text::toString)
        .collect(joining("\n"));
  }

  /** How the runs went. */
  static String runs(Sweep.Outcome outcome) {
    Summary summary = outcome.summary();
    long failed = summary.failures().stream().filter(row -> row.ending().isFault()).count();
    int stopped = summary.count(Kind.STOPPED);
    return "%s in all, %s of them resumed, %s failed"
            .formatted(summary.runs(), outcome.resumed(), failed)
        + (stopped > 0 ? " (" + stopped + " stopped by a limit)" : "")
        + Stream.of(Kind.values())
            .filter(kind -> kind == Kind.OVER_BUDGET || (kind != Kind.VERIFIED && !kind.isFault()))
            .filter(kind -> summary.count(kind) > 0)
            .map(kind -> ", " + summary.count(kind) + " " + kind)
            .collect(joining());
  }

  /** A line on each algorithm's first failure. */
  public static List<String> failures(Summary summary) {
    return summary.firstFailures().stream()
        .map(
            row ->
                "Run %s %s (%s, seed %s): %s"
                    .formatted(
                        row.task().number(),
                        row.ending() == Kind.STOPPED ? "was stopped" : "failed",
                        row.task().studyCase(),
                        row.task().seed(),
                        row.failure()))
        .toList();
  }

  /** What the faults did, if any were injected. */
  private static Optional<Text> damage(Plan plan, Summary summary) {

    return Optional.of(
            Correctness.damage(
                Column.shown("case", sample -> sample.studyCase().toString()),
                summary.samples().values()))
        .filter(table -> plan.injectsFaults());
  }

  /** How the worst node's awake rounds and the rounds grow, if there are enough sizes to say. */
  private static Optional<Text> growth(Summary summary) {
    List<CostGrowth> fits =
        CostGrowth.of(summary).stream()
            .filter(
                growth -> growth.metric() == Metric.AWAKE_MAX || growth.metric() == Metric.ROUNDS)
            .toList();
    return fits.isEmpty() ? Optional.empty() : Optional.of(GrowthTable.text(fits));
  }

  /** The notes and warnings on a sweep. */
  static Text notes(Sweep.Outcome outcome, Presentation presentation) {
    Summary summary = outcome.summary();
    Text text = new Text();
    if (marksFloor(summary)) {
      text.row("note", "at the sizes below 1,024, " + GrowthTable.FLOOR);
    }
    withoutFacts(summary).ifPresent(note -> text.row("note", note));
    StudyNotes.addTo(
        text, summary, note -> presentation.details() || note.about() != Note.About.RADIO);
    for (String name : presentation.labels().keySet()) {
      if (Fact.inColumn(name).filter(fact -> !summary.facts().contains(fact)).isPresent()) {
        text.row(
            "warning",
            "--label names "
                + name
                + ", which no run has. "
                + Spelling.hint(name, summary.facts().stream().map(Fact::column).toList()));
      }
    }
    for (String key : Effects.none(outcome.plan(), summary)) {
      text.row(
          "warning",
          key
              + " had no effect: every run gave the same result under each of its values"
              + (key.startsWith("parameters.")
                  ? ". Check that --vary spells it as the algorithm does, capitals included"
                  : ""));
    }
    return text;
  }

  private static Optional<String> withoutFacts(Summary summary) {
    Map<String, Long> older = new LinkedHashMap<>();
    for (Sample sample : summary.samples().values()) {
      long rows = sample.runsWith(Metric.AWAKE_MAX) - sample.runsWith(Metric.AWAKE_P50);
      if (rows > 0) {
        older.merge(sample.studyCase().algorithm(), rows, Long::sum);
      }
    }
    return older.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("the facts and percentiles are missing from %s of an earlier release,"
                    + " so those figures rest on fewer runs. --redo %s adds them")
                .formatted(
                    Text.counted(
                        older.values().stream().mapToLong(Long::longValue).sum(), "row", "rows"),
                    String.join(",", older.keySet())));
  }

  /** The floor misleads only where generated sizes are compared. */
  static boolean marksFloor(Summary summary) {
    return summary.samples().keySet().stream().anyMatch(summary::sizeBoundIsAtFloor)
        && summary.samples().keySet().stream()
                .filter(one -> one.size() > 0 || GraphSource.isGenerator(one.graph()))
                .flatMap(one -> summary.of(one).spread(Metric.VERTICES).stream())
                .map(Sample.Spread::min)
                .distinct()
                .count()
            > 1;
  }
}

package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.study.Case;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Metric;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Sample;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What {@code compare --json} prints. */
public final class ComparisonJson {
  private ComparisonJson() {}

  /** That of a comparison. */
  public static ObjectNode of(Comparison comparison) {
    ObjectNode json =
        JsonReport.of(comparison.input())
            .put("seeds", comparison.plan().seeds().size())
            .put("windowSeconds", comparison.window().orElse(null));
    List<String> ranking = List.copyOf(comparison.ranked().keySet());
    StudyNotes.notes(comparison.summary()).forEach(json.putArray("notes")::add);
    ArrayNode rows = json.putArray("algorithms");
    comparison
        .summary()
        .named(Case::algorithm)
        .forEach(
            (algorithm, sample) ->
                fill(
                    rows.addObject()
                        .put("algorithm", algorithm)
                        .put("rank", ranking.indexOf(algorithm) + 1),
                    sample,
                    comparison.joulesInWindow(sample)));
    ObjectNode failures = json.putObject("failures");
    comparison
        .summary()
        .firstFailures()
        .forEach(row -> failures.put(row.task().of().algorithm(), row.failure()));
    comparison.leftOut().forEach(json.putObject("leftOut")::put);
    return json.set("settings", JsonReport.of(comparison.plan().base()));
  }

  private static void fill(ObjectNode entry, Sample sample, Optional<Double> joulesInWindow) {
    entry.put("verified", sample.count(RunStatus.VERIFIED));
    entry.put("notChecked", sample.count(RunStatus.NOT_CHECKED));
    put(entry, Metric.withRole(Metric.Role.COST), sample, Sample.Spread::median);
    put(entry, Metric.withRole(Metric.Role.BATTERY), sample, Sample.Spread::median);
    entry.put("windowJoulesMax", joulesInWindow.orElse(null)).putNull("correct");
    sample
        .correct()
        .ifPresent(
            right ->
                entry
                    .putObject("correct")
                    .put("share", right.share())
                    .put("low", right.low())
                    .put("high", right.high()));
    ObjectNode ranges = entry.putObject("ranges");
    for (Metric cost : Metric.withRole(Metric.Role.COST)) {
      sample
          .spread(cost)
          .ifPresent(all -> ranges.putArray(cost.key()).add(all.min()).add(all.max()));
    }
    put(
        entry.putObject("damage"),
        Metric.withRole(Metric.Role.DAMAGE),
        sample,
        Sample.Spread::mean);
    entry.put("checkedBy", sample.checkedBy().isEmpty() ? null : sample.checkedBy());
    sample.notes().forEach(entry.putArray("notes")::add);
    sample.warnings().forEach(entry.putArray("warnings")::add);
  }

  private static void put(
      ObjectNode into,
      List<Metric> metrics,
      Sample sample,
      Function<Sample.Spread, Double> statistic) {
    for (Metric metric : metrics) {
      into.put(metric.key(), sample.spread(metric).map(statistic).orElse(null));
    }
  }
}

package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Standing;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What {@code compare --json} prints. */
public final class ComparisonJson {
  private ComparisonJson() {}

  /** That of a comparison over some seeds. */
  public static ObjectNode of(Comparison comparison, int seeds) {
    ObjectNode json =
        JsonReport.of(comparison.input())
            .put("seeds", seeds)
            .put("windowSeconds", comparison.window().orElse(null));
    ArrayNode rows = json.putArray("algorithms");
    comparison
        .rows()
        .forEach(
            (algorithm, row) ->
                fill(
                    rows.addObject().put("algorithm", algorithm),
                    row.sample(),
                    comparison.joulesInWindow(row)));
    comparison.leftOut().forEach(json.putObject("leftOut")::put);
    return json.set("settings", JsonReport.of(comparison.settings()));
  }

  private static void fill(ObjectNode entry, Sample sample, Optional<Double> joulesInWindow) {
    entry.put("verified", sample.count(Standing.VERIFIED));
    entry.put("notChecked", sample.count(Standing.NOT_CHECKED));
    put(entry, Measure.costs(), sample, Sample.Spread::median);
    put(entry, Measure.lifetimes(), sample, Sample.Spread::median);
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
    for (Measure cost : Measure.costs()) {
      sample
          .spread(cost)
          .ifPresent(all -> ranges.putArray(cost.key()).add(all.min()).add(all.max()));
    }
    put(entry.putObject("damage"), Measure.harms(), sample, Sample.Spread::mean);
  }

  private static void put(
      ObjectNode into,
      Set<Measure> measures,
      Sample sample,
      Function<Sample.Spread, Double> statistic) {
    for (Measure measure : measures) {
      into.put(measure.key(), sample.spread(measure).map(statistic).orElse(null));
    }
  }
}

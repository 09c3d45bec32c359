package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Settings;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Standing;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/** What {@code compare} prints. */
public final class ComparisonReport {
  private ComparisonReport() {}

  /** One table of medians. */
  public static String text(Comparison comparison, int seeds) {
    Settings settings = comparison.settings();
    Text head = TextReport.of(comparison.input());
    head.row(
        "figures",
        "medians over "
            + seeds
            + " seeds from "
            + settings.seed()
            + "; radio "
            + settings.text("radio"));
    OptionalDouble window = comparison.window();
    head.row(
        "energy",
        "the worst node's joules while awake; the run's seconds; with sleep until the run ends, the worst and the mean joules");
    window.ifPresent(
        seconds ->
            head.row(
                "window",
                "the worst node's joules over the same "
                    + Text.duration(seconds)
                    + " for all, the longest run"));
    List<String> crowded =
        comparison.rows().entrySet().stream()
            .filter(row -> row.getValue().isCrowded())
            .map(Map.Entry::getKey)
            .toList();
    if (!crowded.isEmpty()) {
      head.row(
          "note",
          "a node hears more in one round than the radio can carry, under "
              + String.join(", ", crowded));
    }
    comparison.leftOut().forEach((algorithm, why) -> head.row("left out", algorithm + ": " + why));
    Text table = new Text().row(cells("algorithm", Measure::title, "in window", "verified"));
    comparison
        .rows()
        .forEach(
            (algorithm, row) ->
                table.row(
                    cells(
                        algorithm,
                        measure -> Text.figure(row.median(measure)),
                        Text.figure(row.joulesOver(window.orElse(0))),
                        verified(row))));
    return head + "\n" + table;
  }

  private static String verified(Comparison.Row row) {
    int unchecked = row.count(Standing.NOT_CHECKED);
    if (unchecked == row.runs()) {
      return Standing.NOT_CHECKED.toString();
    }
    return row.count(Standing.VERIFIED)
        + " of "
        + row.runs()
        + (unchecked > 0 ? ", " + unchecked + " " + Standing.NOT_CHECKED : "");
  }

  private static String[] cells(String first, Function<Measure, String> middle, String... last) {
    return Stream.of(Stream.of(first), Stream.of(Measure.values()).map(middle), Stream.of(last))
        .flatMap(part -> part)
        .toArray(String[]::new);
  }

  /** The same as JSON. */
  public static ObjectNode json(Comparison comparison, int seeds) {
    ObjectNode json = JsonReport.of(comparison.input()).put("seeds", seeds);
    OptionalDouble window = comparison.window();
    json.put("windowSeconds", JsonReport.orNull(window));
    ArrayNode rows = json.putArray("algorithms");
    comparison
        .rows()
        .forEach(
            (algorithm, row) -> {
              ObjectNode entry =
                  rows.addObject()
                      .put("algorithm", algorithm)
                      .put("verified", row.count(Standing.VERIFIED))
                      .put("notChecked", row.count(Standing.NOT_CHECKED));
              Stream.of(Measure.values())
                  .forEach(
                      measure -> entry.put(measure.key(), JsonReport.orNull(row.median(measure))));
              entry.put("windowJoulesMax", JsonReport.orNull(row.joulesOver(window.orElse(0))));
            });
    comparison.leftOut().forEach(json.putObject("leftOut")::put);
    return json.set("settings", JsonReport.of(comparison.settings()));
  }
}

package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Settings;
import dev.dormouse.study.Comparison;
import dev.dormouse.study.Measure;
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
            + "; joules a node on "
            + settings.text("radio")
            + ", with sleep");
    comparison.leftOut().forEach((algorithm, why) -> head.row("left out", algorithm + ": " + why));
    Text table = new Text().row(cells("algorithm", Measure::title, "verified"));
    comparison
        .rows()
        .forEach(
            (algorithm, row) ->
                table.row(
                    cells(
                        algorithm,
                        measure -> Text.figure(row.median(measure)),
                        row.runs() - row.failures().size() + " of " + row.runs())));
    return head + "\n" + table;
  }

  private static String[] cells(String first, Function<Measure, String> middle, String last) {
    return Stream.of(Stream.of(first), Stream.of(Measure.values()).map(middle), Stream.of(last))
        .flatMap(part -> part)
        .toArray(String[]::new);
  }

  /** The same as JSON. */
  public static ObjectNode json(Comparison comparison, int seeds) {
    ObjectNode json = JsonReport.of(comparison.input()).put("seeds", seeds);
    ArrayNode rows = json.putArray("algorithms");
    comparison
        .rows()
        .forEach(
            (algorithm, row) -> {
              ObjectNode entry =
                  rows.addObject()
                      .put("algorithm", algorithm)
                      .put("verified", row.runs() - row.failures().size());
              Stream.of(Measure.values())
                  .forEach(measure -> entry.put(measure.key(), row.median(measure)));
            });
    comparison.leftOut().forEach(json.putObject("leftOut")::put);
    return json.set("settings", JsonReport.of(comparison.settings()));
  }
}

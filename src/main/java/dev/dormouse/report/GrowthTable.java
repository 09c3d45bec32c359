package dev.dormouse.report;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.write.Csv;
import dev.dormouse.study.Plan;
import dev.dormouse.study.sweep.CostGrowth;
import dev.dormouse.study.sweep.GrowthFit;
import dev.dormouse.study.sweep.GrowthForm;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** What a sweep over several sizes says of how its costs grow. */
final class GrowthTable {
  /** Explains the mark on a size at which N is its floor. */
  static final String FLOOR =
      "nodes are told N = 1,024 and not n, so a cost that depends on N looks flat. With --set model.size-bound=n, N follows n";

  private GrowthTable() {}

  static String csv(Plan plan, List<CostGrowth> fits) {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    csv.row(
        Stream.concat(
                Stream.of(
                    "algorithm",
                    "graph",
                    "metric",
                    "best",
                    "also",
                    "format_version",
                    "floor_binds",
                    "fits"),
                plan.varied().keySet().stream())
            .toArray(String[]::new));
    for (CostGrowth growth : fits) {
      Stream<String> fixed =
          Stream.of(
              growth.smallest().algorithm(),
              growth.family(),
              growth.metric().column(),
              growth.fit().best().toString(),
              growth.fit().also().stream().map(GrowthForm::toString).collect(joining("; ")),
              "1",
              "" + growth.sizeBoundIsAtFloor(),
              "" + growth.fit().fits());
      csv.row(
          Stream.concat(fixed, growth.smallest().varied().values().stream())
              .toArray(String[]::new));
    }
    return text.toString();
  }

  /** A row for each fit. It names a form only if the data rule out all others. */
  static Text text(List<CostGrowth> fits) {
    Text table =
        new Text().row("algorithm", "graph", "cost", "growth with n, over these sizes only");
    for (CostGrowth growth : fits) {
      GrowthFit fit = growth.fit();
      String forms =
          fit.forms()
              .map(form -> form == GrowthForm.CONSTANT ? "constant" : form.toString())
              .collect(joining(", "));
      table.row(
          growth.smallest().algorithm() + growth.smallest().variedText(),
          growth.family(),
          growth.metric().label(),
          !fit.fits()
              ? "none of the forms from constant to n^2 fits"
              : growth.sizeBoundIsAtFloor()
                  ? "unclear; see the note on N. These would fit: " + forms
                  : (fit.also().isEmpty() ? "fits " : "the data cannot tell these apart: ")
                      + forms);
    }
    return table;
  }
}

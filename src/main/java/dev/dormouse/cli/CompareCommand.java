package dev.dormouse.cli;

import dev.dormouse.experiment.Settings;
import dev.dormouse.report.ComparisonReport;
import dev.dormouse.study.Comparison;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description =
        "Run the MIS algorithms that suit a graph over several seeds, and print one table.",
    sortOptions = false)
final class CompareCommand extends Subcommand {
  @Mixin GraphOptions graph;

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "NAME",
      description = "Only these, whatever the graph's size.")
  List<String> algorithms = new ArrayList<>();

  @Mixin SeedsOption seeds;

  @Mixin SettingOptions options;
  @Mixin RunOptions run;

  @Mixin JsonOption json;

  @Override
  public Integer call() {
    Settings settings = run.apply(graph.input.apply(options.settings(RunOptions.forManyRuns())));
    Comparison comparison;
    try (StatusLine status = new StatusLine(err())) {
      comparison =
          new Comparison(
              graph.source,
              settings,
              algorithms,
              seeds.count,
              text -> status.show(() -> text),
              status::notice);
    }
    out()
        .print(
            json.either(
                () -> ComparisonReport.json(comparison, seeds.count),
                () -> ComparisonReport.text(comparison, seeds.count)));
    comparison
        .rows()
        .forEach(
            (algorithm, row) ->
                row.failures().forEach(why -> err().println(algorithm + ", " + why)));
    return comparison.rows().values().stream().allMatch(row -> row.failures().isEmpty())
        ? Main.VERIFIED
        : Main.WRONG;
  }
}

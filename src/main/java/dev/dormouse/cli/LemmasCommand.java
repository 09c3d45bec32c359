package dev.dormouse.cli;

import dev.dormouse.experiment.Seeds;
import dev.dormouse.experiment.Settings;
import dev.dormouse.experiment.lemmas.Findings;
import dev.dormouse.experiment.lemmas.Lemmas;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.LemmaReport;
import dev.dormouse.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "lemmas",
    description = "Set the bounds of the paper's lemmas beside what a graph shows.",
    sortOptions = false)
final class LemmasCommand extends Subcommand {
  @Mixin GraphOptions graph;

  @Option(
      names = "--seeds",
      paramLabel = "COUNT",
      description = "How many seeds, from --seed on. Default: 5.")
  int seeds = 5;

  @Mixin SettingOptions options;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    Settings settings = graph.input.apply(options.settings(RunOptions.forManyRuns()));
    Findings findings = new Findings();
    List<String> failures = new ArrayList<>();
    LoadedGraph first;
    try (StatusLine status = new StatusLine(err())) {
      first =
          Seeds.forEach(
              graph.source,
              settings,
              seeds,
              (seeded, input) -> {
                status.show(() -> "seed " + seeded.seed());
                Lemmas.measure(input, seeded, findings)
                    .ifPresent(why -> failures.add("Seed " + seeded.seed() + ": " + why));
              });
    }
    if (json) {
      out()
          .println(JsonReport.of(first).set("lemmas", LemmaReport.json(findings)).toPrettyString());
    } else {
      out()
          .print(
              TextReport.of(first)
                      .row("trials", seeds + " seeds; the first two lemmas with epsilon = 1/n")
                  + "\n"
                  + LemmaReport.text(findings));
    }
    failures.forEach(err()::println);
    return failures.isEmpty() ? Main.VERIFIED : Main.WRONG;
  }
}

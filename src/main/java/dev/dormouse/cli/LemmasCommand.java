package dev.dormouse.cli;

import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.study.LemmaReport;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Seeds;
import dev.dormouse.study.lemmas.Findings;
import dev.dormouse.study.lemmas.Lemmas;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "lemmas",
    description = "Test the lemmas of the Awake-MIS paper, and those of sieve-mis, on a graph.",
    footer = {
      "  dormouse lemmas gnp:n=5000,degree=20",
      "  dormouse lemmas links.csv --seeds 20 --json"
    })
final class LemmasCommand extends GraphCommand {

  @Mixin SeedsOption seeds;

  @Mixin SettingOptions options = new SettingOptions(Flag.INPUT);

  @Mixin JsonOption json;

  @Override
  public Integer call() {
    Settings settings = options.settings(SettingOptions.FOR_MANY_RUNS);
    Runs runs = new Runs();
    Findings findings = new Findings();
    List<String> failures = new ArrayList<>();
    LoadedGraph first;
    try (StatusLine status = new StatusLine(err())) {
      first =
          Seeds.forEach(
              source,
              settings,
              seeds.count,
              (seeded, input) -> {
                status.show(() -> "seed " + seeded.seed());
                Lemmas.measure(runs, input, seeded, findings)
                    .ifPresent(why -> failures.add("Seed " + seeded.seed() + ": " + why));
              });
    }
    out()
        .print(
            json.either(
                () -> JsonReport.of(first).set("lemmas", LemmaReport.json(findings)),
                () ->
                    GraphText.ofFirstSeed(first, seeds.count)
                            .row(
                                "trials",
                                seeds.count + " seeds; the first two lemmas with epsilon = 1/n")
                        + "\n"
                        + LemmaReport.text(findings)));
    failures.forEach(err()::println);
    return failures.isEmpty() ? Main.NO_FAULT : Main.WRONG;
  }
}

package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.life.LifePage;
import dev.dormouse.report.life.LifeReport;
import dev.dormouse.report.life.LifeTables;
import dev.dormouse.study.Row;
import dev.dormouse.study.life.LifeStudy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "lifetime",
    description =
        "Simulate how long a sensor network's batteries last when its nodes take turns as cluster heads.",
    footer = {
      "  dormouse lifetime geometric:n=200,degree=15 --report life.html",
      "  dormouse lifetime links.csv --inputs charges.csv --head-power 2mW --member-power 60uW"
    })
final class LifetimeCommand extends GraphCommand {
  private static final List<Flag> OWN_FLAGS =
      List.of(
          Flag.of(
              "--head-power",
              Keys.HEAD_POWER,
              "POWER",
              "What a head draws on average. Assumed: 1.5mW."),
          Flag.of(
              "--member-power",
              Keys.MEMBER_POWER,
              "POWER",
              "What any other node draws. Assumed: 75uW."),
          Flag.of(
              "--power-per-member",
              Keys.POWER_PER_MEMBER,
              "POWER",
              "What a head draws more for each member attached to it. Default: 0."),
          Flag.of(
              "--mains",
              Keys.MAINS,
              "ID,...",
              "Nodes that never run down, or a column of 0 and 1 in --inputs."),
          Flag.of(
              "--gateway",
              Keys.GATEWAY,
              "ID,...",
              "Mains nodes that collect the data, or such a column. A node is served only while it can reach one."),
          Flag.of(
              "--checker",
              Keys.CHECKER,
              "FILE",
              "Check the heads of your own algorithms with this Checker, and not as an MIS."),
          Flag.of("--allow-hours", Keys.ALLOW_HOURS, "", "Start even if it would take hours."));

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "ALGORITHM",
      completionCandidates = AlgorithmNames.class,
      description =
          "MIS algorithms, your own schemes with a checker, or fixed for heads that never rotate."
              + " Default: fixed, awake-mis-brisk and fullest-first.")
  List<String> named = new ArrayList<>();

  @Mixin SeedsOption seeds;
  @Mixin SettingOptions options = new SettingOptions(OWN_FLAGS, Flag.RUNS, Flag.INPUT);
  @Mixin JsonOption json;
  @Mixin DetailsOption details;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with charts, and the day on which each node dies.")
  @Nullable Path report;

  @Option(
      names = "--vertices",
      paramLabel = "FILE.csv",
      description =
          "Write each node's day of death and its periods as a head, under the first seed.")
  @Nullable Path vertices;

  @Override
  public Integer call() {
    Settings settings = options.settings(SettingOptions.FOR_MANY_RUNS);
    List<String> algorithms = Catalog.expand(named, settings, err()::println);
    Outputs outputs =
        new Outputs(this)
            .reading(source)
            .reading(options.config, settings)
            .readingAlgorithms(algorithms);
    json.claim(outputs);
    outputs.claim("--report", report);
    outputs.claim("--vertices", vertices);
    LifeStudy study;
    try (StatusLine status = new StatusLine(err())) {
      study =
          new LifeStudy(source, settings, algorithms, seeds.count, status::show, status::notice);
    }
    json.print(
        outputs,
        () -> LifeReport.json(study),
        () -> LifeReport.text(study, details.wanted(options)));
    Collection<Row> failures = study.summary().failures();
    failures.forEach(row -> err().println(row.failureLine()));
    outputs.write(report, page -> LifePage.write(study, page));
    outputs.write(vertices, table -> LifeTables.writeVertices(study, table));
    return failures.isEmpty() ? Main.NO_FAULT : Main.WRONG;
  }
}

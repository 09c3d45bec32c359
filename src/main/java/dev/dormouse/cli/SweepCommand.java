package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.study.Presentation;
import dev.dormouse.report.study.SweepFiles;
import dev.dormouse.report.study.SweepReport;
import dev.dormouse.study.Plan;
import dev.dormouse.study.sweep.Shard;
import dev.dormouse.study.sweep.Sweep;
import dev.dormouse.study.sweep.SweepRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description =
        "Run algorithms x graphs x seeds x settings into a folder, with tables and charts."
            + " Run it again to resume, or with more to add them.",
    footer = {
      "  dormouse sweep gnp:degree=10 --sizes \"2^6..2^12\" --algorithms luby,awake-mis --out growth",
      "  dormouse sweep --config conf/sweeps/quick.conf --shard 2/8 --out shards/2"
    })
final class SweepCommand extends Subcommand {
  @Parameters(
      paramLabel = "GRAPH",
      description =
          "Files or generators. With --sizes, a generator has no n. Default: gnp:degree=10.")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or this sweep's own.")
  Path folder = Path.of("");

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "ALGORITHM",
      completionCandidates = AlgorithmNames.class,
      description = "Bundled names, classes, .java or .py files, or folders of those files.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--sizes",
      split = ",",
      paramLabel = "N",
      description = "Values of n, such as 100,1e3 or 2^6..2^12.")
  List<String> sizes = new ArrayList<>();

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "SEEDS",
      description = "A count (default: 3), a range such as 11..20, or a list.")
  List<String> seeds = new ArrayList<>();

  @Option(
      names = "--vary",
      paramLabel = "KEY=A,B",
      description = "A setting, and the values to try.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--over",
      paramLabel = "KEY=A,B",
      description = "Values for {KEY} in the graphs, as in gnp:n=400,degree={degree}.")
  List<String> over = new ArrayList<>();

  @Option(
      names = "--redo",
      split = ",",
      paramLabel = "NAME",
      description =
          "Run this algorithm's rows again, as after an edit. The old rows are set aside in the folder.")
  List<String> redo = new ArrayList<>();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Make only the I-th of N equal shares of the runs, from 1. Join their folders with dormouse merge.")
  String share = Shard.WHOLE.toString();

  @Mixin SettingOptions options = new SettingOptions(Flag.JUDGING, Flag.RUNS, Flag.INPUT);

  @Mixin PresentationOptions looks = new PresentationOptions();

  @Override
  public Integer call() {
    Shard shard = Shard.parse(share);
    SweepRequest request = new SweepRequest();
    Settings settings = options.settings(SettingOptions.FOR_MANY_RUNS, request::read);
    request
        .with("graphs", graphs)
        .with("algorithms", algorithms)
        .with("sizes", sizes)
        .with("seeds", seeds);
    request.vary(varied);
    request.over(over);
    Plan plan = request.plan(settings, err()::println);
    checkFolder(plan);
    List<String> redone = Catalog.expand(redo, settings, notice -> {});
    Presentation presentation =
        looks.presentation(options.namesARadio(new SweepRequest()::read) || isAboutRadios(plan));

    plan.algorithms()
        .forEach(name -> warn(Catalog.find(Keys.ALGORITHM.set(plan.base(), name)).warnings()));
    Sweep.Outcome outcome;
    try (StatusLine status = new StatusLine(err())) {
      outcome =
          Sweep.run(
              plan,
              shard,
              folder,
              redone,
              presentation::checkLabels,
              status::runsDone,
              status::notice);
    }
    int exit = report(this, outcome, shard, folder, presentation);
    if (exit == Main.WRONG) {
      suggestChecks(outcome.summary());
    }
    return exit;
  }

  /** Writes a whole sweep's summaries and charts, prints how it went, and returns the exit code. */
  static int report(
      Subcommand command,
      Sweep.Outcome outcome,
      Shard shard,
      Path folder,
      Presentation presentation) {
    if (shard.equals(Shard.WHOLE)) {
      SweepFiles.write(outcome, presentation, folder, command.err()::println);
    }
    command.out().print(SweepReport.text(outcome, presentation, shard, folder));
    SweepReport.failures(outcome.summary()).forEach(command.err()::println);
    return Main.exitCode(outcome.summary().blamed());
  }

  /** Whether a plan changes or varies the radio, or repeats its runs on a battery. */
  static boolean isAboutRadios(Plan plan) {
    return Stream.of(Keys.RADIO.name(), Keys.EVERY.name())
        .anyMatch(key -> plan.varied().containsKey(key) || plan.base().changes().containsKey(key));
  }

  static void checkIsFolder(Path folder) {
    if (folder.toString().equals("-")) {
      throw new InputException("--out names a folder, which cannot be standard output.");
    }
  }

  private void checkFolder(Plan plan) {
    checkIsFolder(folder);
    if (Files.isDirectory(folder)) {
      Outputs outputs = new Outputs(this).reading(options.config, plan.base());
      plan.files().forEach(outputs::reading);
      plan.allSettings().forEach(settings -> outputs.reading(null, settings));
      Sweep.FILES.forEach(name -> outputs.claim("the sweep", folder.resolve(name)));
    }
  }
}

package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.SweepFiles;
import dev.dormouse.report.SweepReport;
import dev.dormouse.report.Text;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.Sweep;
import dev.dormouse.study.sweep.SweepRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description =
        "Run algorithms x graphs x seeds x settings into a folder, with tables and charts. Run it again to resume, or with more to add them.",
    sortOptions = false)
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
      paramLabel = "NAME",
      description = "Bundled names, classes, .java files, or folders of those files.")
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

  @Mixin SettingOptions options = new SettingOptions(Flag.JUDGING, Flag.RUNS, Flag.INPUT);

  @Override
  public Integer call() {
    SweepRequest request = new SweepRequest();
    Settings settings = options.settings(SettingOptions.FOR_MANY_RUNS, request::read);
    request
        .with("graphs", graphs)
        .with("algorithms", algorithms)
        .with("sizes", sizes)
        .with("seeds", seeds);
    varied.forEach(request::vary);
    over.forEach(request::over);
    Plan plan = request.plan(settings, err()::println);
    checkFolder(plan);
    plan.algorithms()
        .forEach(name -> warn(Catalog.find(Keys.ALGORITHM.set(plan.base(), name)).warnings()));
    Sweep.Outcome outcome;
    try (StatusLine status = new StatusLine(err())) {
      outcome =
          Sweep.run(
              plan,
              folder,
              Catalog.expand(redo, settings, notice -> {}),
              status::runsDone,
              status::notice);
    }
    Summary summary = outcome.summary();
    SweepFiles.write(outcome, folder, err()::println);
    Collection<Row> failed = summary.failures();
    out()
        .print(
            SweepReport.withNotes(
                new Text()
                    .row("runs", SweepReport.runs(outcome))
                    .row("table", folder.resolve("results.csv").toString())
                    .row("summary", folder.resolve("summary.csv") + ", and summary.tex")
                    .row("charts", folder.resolve(SweepFiles.CHARTS).toString())
                    .row("report", folder.resolve("report.html").toString()),
                summary));
    SweepReport.growth(summary).ifPresent(table -> out().print("\n" + table));
    SweepReport.damage(outcome.plan(), summary).ifPresent(table -> out().print("\n" + table));
    SweepReport.failures(summary).forEach(err()::println);
    return outcome.machineFailed()
        ? Main.MACHINE_FAILED
        : failed.isEmpty() ? Main.NO_FAULT : Main.WRONG;
  }

  private void checkFolder(Plan plan) {
    if (folder.toString().equals("-")) {
      throw new InputException("A sweep writes a folder, which cannot be standard output.");
    } else if (Files.isDirectory(folder)) {
      Outputs outputs = new Outputs(this).reading(options.config, plan.base());
      plan.graphs().forEach(outputs::reading);
      plan.allSettings().forEach(settings -> outputs.reading(null, settings));
      Sweep.FILES.forEach(name -> outputs.claim("the sweep", folder.resolve(name)));
    }
  }
}

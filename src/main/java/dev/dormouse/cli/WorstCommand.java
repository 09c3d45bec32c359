package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.SettingRule;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.report.study.WorstReport;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Case;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.study.search.Worst;
import dev.dormouse.study.sweep.SweepRequest;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.FolderLock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "worst",
    description = "Look for the graphs on which an algorithm costs most.",
    footer = {
      "  dormouse worst Mine.py --sizes 16,32,64 --out worst",
      "  dormouse worst luby --on trees --of messages --sizes 32 --out worst"
    })
final class WorstCommand extends Subcommand {
  private static final List<Flag> OWN_FLAGS =
      List.of(
          Flag.of(
                  "--sizes",
                  Keys.WORST_SIZES,
                  "N,N",
                  "The numbers of vertices. Each gets --runs runs. Default: 16,32,64.")
              .spelt(sizes -> sizes.replace(",", SettingRule.BETWEEN_ITEMS))
              .repeated(SettingRule.BETWEEN_ITEMS),
          Flag.of(
              "--of",
              Keys.WORST_OF,
              "FIGURE",
              "The cost or fact_NAME whose mean is maximised. Default: awake_max."));

  @Parameters(
      index = "0",
      paramLabel = "ALGORITHM",
      completionCandidates = AlgorithmNames.class,
      description = "A .java or .py file, a class, or a bundled name.")
  String algorithm;

  @Parameters(
      index = "1..*",
      paramLabel = "GRAPH",
      description = "Files or generators to start from as well.")
  List<String> graphs = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new folder, or that of an earlier search, for the graphs and a page.")
  Path folder = Path.of("");

  @Mixin SearchOptions search;

  @Mixin
  SettingOptions options =
      new SettingOptions(OWN_FLAGS, Flag.SEARCH, Flag.JUDGING, Flag.RUNS, Flag.INPUT);

  @Mixin JsonOption json;

  @Override
  public Integer call() throws IOException {
    Settings settings =
        Keys.ALGORITHM.set(options.settings(SettingOptions.FOR_MANY_RUNS), algorithm);
    Runs runs = new Runs();
    List<Long> sizes =
        Keys.WORST_SIZES.in(settings).stream()
            .flatMapToLong(SweepRequest::sizes)
            .distinct()
            .boxed()
            .toList();
    List<String> starts =
        graphs.stream()
            .flatMap(graph -> sizes.stream().map(n -> graph.replace(Case.SIZE, n.toString())))
            .distinct()
            .toList();
    SearchRequest request = search.request(settings, starts).onItsChannel(runs);
    Outputs outputs = new Outputs(this).reading(options.config, settings);
    request.graphs().forEach(outputs::reading);
    json.claim(outputs);
    FolderLock lock = lock();
    try (lock;
        StatusLine status = new StatusLine(err())) {
      sizes.forEach(n -> outputs.claim("--out", folder.resolve(WorstReport.fileAt(n.toString()))));
      Worst.Outcome outcome = Worst.run(request, sizes, runs, status::show, status::notice);
      status.clear();
      WorstReport report = new WorstReport(outcome, settings, folder);
      report.write();
      json.print(outputs, report::json, report::text);
      return outcome.search().counterexample().isPresent() ? Main.WRONG : Main.NO_FAULT;
    }
  }

  private FolderLock lock() {
    SweepCommand.checkIsFolder(folder);
    Path sweep = folder.resolve(WorstReport.SWEEP);
    try {
      if (Files.notExists(sweep) || !TextFile.read(sweep).startsWith(WorstReport.MARK)) {
        FolderLock.checkUnused(folder, List.of(), "results of worst");
      }
      return new FolderLock(folder, "searching", err()::println);
    } catch (IOException e) {
      throw new InputException(
          "Cannot use the folder " + folder + ": " + FileFaults.why(e) + ".", e);
    }
  }
}

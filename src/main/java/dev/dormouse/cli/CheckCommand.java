package dev.dormouse.cli;

import dev.dormouse.engine.Prints;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.run.RunPage;
import dev.dormouse.report.study.SearchReport;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.study.search.Finding;
import dev.dormouse.study.search.Search;
import dev.dormouse.study.search.SearchRequest;
import dev.dormouse.study.search.SearchResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Look for a small graph on which an algorithm fails.",
    footer = {
      "  dormouse check Mine.py --problem mis --on trees --claim \"awake_max <= 4*log2(n) + 4\"",
      "  dormouse check Mine.java links.csv --strict --report failure.html"
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "ALGORITHM",
      completionCandidates = AlgorithmNames.class,
      description = "A .java or .py file, a class, or a bundled name.")
  String algorithm;

  @Parameters(
      index = "1..*",
      paramLabel = "GRAPH",
      description = "Files or generators to try as well. Of a graph6 file, every graph is tried.")
  List<String> graphs = new ArrayList<>();

  @Mixin SearchOptions search;

  @Mixin
  SettingOptions options = new SettingOptions(Flag.SEARCH, Flag.JUDGING, Flag.RUNS, Flag.INPUT);

  @Mixin JsonOption json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a replay of the failing run, or else of the costliest small one.")
  @Nullable Path report;

  @Override
  public Integer call() {
    Settings settings =
        Keys.ALGORITHM.set(options.settings(SettingOptions.FOR_MANY_RUNS), algorithm);
    Outputs outputs = new Outputs(this).reading(options.config, settings);
    graphs.forEach(outputs::reading);
    json.claim(outputs);
    outputs.claim("--report", report);
    Runs runs = new Runs();
    SearchRequest request = search.request(settings, graphs);
    Queue<String> printed = new ConcurrentLinkedQueue<>();
    Prints held = new Prints(printed::add);
    SearchResult result;
    try (held;
        StatusLine status = new StatusLine(err())) {
      result = Search.run(request.onItsChannel(runs), runs, status::show, status::notice);
    } catch (RuntimeException e) {
      printed.forEach(err()::println);
      throw e;
    }
    Optional<Run> replay =
        result
            .counterexample()
            .or(result::costliest)
            .filter(Finding::hasRun)
            .map(Finding::trial)
            .map(trial -> runs.of(trial.input(), trial.settings()));
    if (printed.isEmpty() || replay.isEmpty() || result.counterexample().isEmpty()) {
      printed.forEach(err()::println);
    } else {
      // The lines of the many runs that passed would hide those of the one that failed.
      replay.get().alone(Progress.NONE);
    }
    json.print(
        outputs, () -> SearchReport.json(result), () -> SearchReport.text(result).toString());
    if (result.counterexample().isEmpty() && !result.heldClaims().isEmpty()) {
      err()
          .println(
              "These graphs were not chosen to be costly. To look for one that breaks a claim: "
                  + ReplayCommand.worst(request.settings()));
    }
    if (report != null) {
      replay.ifPresentOrElse(
          run -> outputs.write(report, page -> RunPage.write(run, page)),
          () ->
              err()
                  .println(report + " was not written, since there is no finished run to replay."));
    }
    return result.counterexample().isPresent() ? Main.WRONG : Main.NO_FAULT;
  }
}

package dev.dormouse.cli;

import dev.dormouse.engine.Engine;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.TextReport;
import dev.dormouse.report.TraceSpool;
import dev.dormouse.run.EarlyEngine;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.Run;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run an algorithm on a graph, check its output and print its cost.",
    sortOptions = false)
final class RunCommand extends Subcommand {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "One of dormouse algorithms (default: awake-mis), a class, or a .java file.")
  @Nullable String algorithm;

  @Mixin JsonOption json;

  @Mixin SettingOptions options;
  @Mixin RunOptions how;
  @Mixin RunOutputs files;
  @Mixin GraphOptions graph;

  @Option(
      names = "--local-workers",
      paramLabel = "K",
      description = "Start K worker JVMs here, and run on them.")
  @Nullable String localWorkers;

  @Option(
      names = "--workers",
      paramLabel = "K",
      description = "Wait for K workers, and run on them.")
  @Nullable String workers;

  @Mixin NetworkOptions network;

  @Override
  public Integer call() throws IOException {
    Settings settings = settings();
    Outputs outputs = new Outputs(this).reading(graph.source).reading(options.config, settings);
    if (json.wanted) {
      outputs.claim("--json", Path.of("-"));
    }
    files.claim(outputs);
    try (StatusLine status = new StatusLine(err());
        EarlyEngine early = new EarlyEngine(settings, status::notice);
        TraceSpool events = new TraceSpool(status)) {
      Run run = new Run(settings.load(graph.source), settings);
      BitSet traced = files.traced(run.input().graph());
      warn(run.warnings());
      Engine engine = early.get();
      Result result = run.on(engine, events, traced);
      status.clear();
      PrintWriter summary = json.wanted ? out() : outputs.summary();
      summary.print(
          json.either(() -> JsonReport.of(result), () -> TextReport.of(result).toString()));
      summary.flush();
      result.failure().ifPresent(why -> explain(result, why));
      files.write(outputs, result, events, vertices -> run.on(engine, events, vertices));
      return result.valid() ? Main.VERIFIED : Main.WRONG;
    }
  }

  private void explain(Result result, String why) {
    err()
        .println(
            why + (result.damagedByFaults() ? " Damage: " + TextReport.damage(result) + "." : ""));
    if (wantsStackTrace()) {
      result.execution().violation().ifPresent(broken -> err().print(broken.stack()));
    }
    err().println("To replay it: " + ReplayCommand.traced(graph.source, result));
  }

  private Settings settings() {
    Settings settings = Keys.ALGORITHM.set(graph.input.apply(options.settings()), algorithm);
    settings = Keys.LOCAL_WORKERS.set(settings, localWorkers);
    settings = Keys.WORKERS.set(settings, workers);
    return network.apply(how.apply(settings));
  }
}

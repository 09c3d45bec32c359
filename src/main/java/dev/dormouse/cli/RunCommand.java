package dev.dormouse.cli;

import static dev.dormouse.cli.SettingOptions.override;

import dev.dormouse.engine.Engine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.TextReport;
import dev.dormouse.run.Engines;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.Run;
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
  @Mixin RunOutputs outputs;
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
  public Integer call() {
    Settings settings = settings();
    outputs.check(graph);
    Run run = new Run(settings.load(graph.source), settings);
    BitSet traced = outputs.traced(run.input().graph());
    try (StatusLine status = new StatusLine(err());
        Engine engine = Engines.open(settings, status::notice)) {
      Result result = run.on(engine, status, traced);
      status.clear();
      out().print(json.either(() -> JsonReport.of(result), () -> TextReport.of(result).toString()));
      out().flush();
      result.failure().ifPresent(why -> explain(result, why));
      outputs.write(result, vertices -> run.on(engine, status, vertices));
      return result.valid() ? Main.VERIFIED : Main.WRONG;
    }
  }

  private void explain(Result result, String why) {
    err().println(why);
    if (wantsStackTrace()) {
      result.execution().violation().ifPresent(broken -> err().print(broken.stack()));
    }
    err()
        .println(
            "To replay it: "
                + ReplayCommand.command(graph.source, result.settings())
                + " --engine sequential --trace trace.jsonl");
  }

  private Settings settings() {
    Settings settings = override(graph.input.apply(options.settings()), "algorithm", algorithm);
    settings = override(settings, "cluster.local-workers", localWorkers);
    settings = override(settings, "cluster.workers", workers);
    return network.apply(how.apply(settings));
  }
}

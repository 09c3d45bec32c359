package dev.dormouse.cli;

import dev.dormouse.engine.Engine;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.report.run.RunJson;
import dev.dormouse.report.run.RunText;
import dev.dormouse.report.run.TraceSpool;
import dev.dormouse.run.EarlyEngine;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "run",
    description = "Run an algorithm on a graph, check its output and print its cost.",
    footer = {
      "  dormouse run gnp:n=10000,degree=10 --algorithm awake-mis-brisk",
      "  dormouse run geometric:n=250,degree=9 --algorithm luby --report run.html"
    })
final class RunCommand extends GraphCommand {
  private static final List<Flag> OWN_FLAGS =
      List.of(
          Flag.of(
              "--algorithm",
              Keys.ALGORITHM,
              "ALGORITHM",
              "A name that the command 'dormouse algorithms' lists,"
                  + " a class, or a .java or .py file. Default: awake-mis."),
          Flag.of(
              "--local-workers",
              Keys.LOCAL_WORKERS,
              "K",
              "Start K worker JVMs here, and run on them."),
          Flag.of("--workers", Keys.WORKERS, "K", "Wait for K workers, and run on them."));

  @Mixin JsonOption json;
  @Mixin DetailsOption details;

  @Mixin
  SettingOptions options =
      new SettingOptions(OWN_FLAGS, Flag.JUDGING, Flag.RUNS, Flag.INPUT, Flag.NETWORK);

  @Mixin RunOutputs files;

  @Override
  public Integer call() throws IOException {
    Settings settings = options.settings(Settings.defaults());
    Outputs outputs = new Outputs(this).reading(source).reading(options.config, settings);
    json.claim(outputs);
    files.claim(outputs);
    afterFault = () -> suggestCheck(source, settings);
    try (StatusLine status = new StatusLine(err());
        EarlyEngine early = new EarlyEngine(settings, status::notice);
        TraceSpool events = new TraceSpool(status)) {
      Run run = new Runs().of(settings.load(source), settings);
      BitSet traced = files.traced(run.input().graph());
      warn(run.warnings());
      Engine engine = early.get();
      Result result = run.on(engine, events, traced);
      status.clear();
      warn(
          result.warnings().stream().filter(warning -> !run.warnings().contains(warning)).toList());
      json.print(
          outputs,
          () -> RunJson.of(result),
          () -> RunText.text(result, details.wanted(options) || result.battery().isPresent()));
      result.failure().ifPresent(why -> explain(result, why));
      files.write(outputs, result, events, vertices -> run.on(engine, events, vertices));

      if (!result.valid() && !result.damagedByFaults()) {
        afterFault.run();
      }
      return result.valid() && result.brokenClaims().isEmpty() ? Main.NO_FAULT : Main.WRONG;
    }
  }

  private void explain(Result result, String why) {
    err()
        .println(
            why + (result.damagedByFaults() ? " Damage: " + RunText.damage(result) + "." : ""));
    if (wantsStackTrace()) {
      result.execution().violation().ifPresent(broken -> err().print(broken.stack()));
    }
    err().println("To replay it: " + ReplayCommand.traced(source, result));
  }
}

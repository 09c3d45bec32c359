package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Engines;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.Security;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = "Lend this JVM to a 'run --workers', which is called the coordinator.",
    footer = {
      "  dormouse worker --join 127.0.0.1:17355",
      "  dormouse worker --join alpha:17355 --listen beta:17355 --tls keys"
    })
final class WorkerCommand extends Subcommand {
  private static final List<Flag> OWN_FLAGS =
      List.of(
          Flag.THREADS,
          Flag.of(
              "--algorithm",
              Keys.ALGORITHM,
              "FILE",
              "This worker's copy of the coordinator's source file."),
          Flag.of(
              "--classpath",
              Keys.CLASSPATH,
              "PATH",
              "This worker's copy of the coordinator's classes."),
          Flag.PYTHON);

  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The coordinator, spelt as in its --listen.")
  String coordinator = "";

  @Mixin SettingOptions options = new SettingOptions(OWN_FLAGS, Flag.NETWORK);

  /** Set by --local-workers: say nothing but errors, and exit when standard input closes. */
  @Option(names = "--child", hidden = true)
  boolean child;

  @Override
  public Integer call() {
    if (child) {
      Thread watcher = new Thread(WorkerCommand::exitWithParent, "parent-watcher");
      watcher.setDaemon(true);
      watcher.start();
    }
    // The JVM would remember for 10 seconds that the coordinator's name is not there yet.
    Security.setProperty("networkaddress.cache.negative.ttl", "1");
    Settings settings = options.settings(Settings.defaults());
    Engines.serve(coordinator, settings, child ? notice -> {} : err()::println);
    return Main.NO_FAULT;
  }

  private static void exitWithParent() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Runtime.getRuntime().halt(Main.MACHINE_FAILED);
    }
  }
}

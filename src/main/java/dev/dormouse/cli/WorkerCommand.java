package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Engines;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.Security;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = "Hold a share of a coordinator's vertices, and exit when its run is over.",
    sortOptions = false)
final class WorkerCommand extends Subcommand {
  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The coordinator, spelt as in its --listen.")
  String coordinator = "";

  @Mixin NetworkOptions network;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for the vertices. Default: one a core.")
  @Nullable String threads;

  @Option(
      names = "--algorithm",
      paramLabel = "FILE.java",
      description = "This worker's copy of the coordinator's source file.")
  @Nullable String algorithm;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "This worker's copy of the coordinator's classes.")
  @Nullable String classpath;

  @Mixin SettingOptions options;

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
    Settings settings = Keys.ALGORITHM.set(options.settings(), algorithm);
    settings = Keys.CLASSPATH.set(settings, classpath);
    settings = network.apply(Keys.THREADS.set(settings, threads));
    Engines.serve(coordinator, settings, child ? notice -> {} : err()::println);
    return Main.VERIFIED;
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

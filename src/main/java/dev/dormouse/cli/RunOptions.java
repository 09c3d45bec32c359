package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How runs are carried out and metered. */
final class RunOptions {
  @Option(
      names = "--engine",
      paramLabel = "NAME",
      description = "actors or sequential. Default: actors for run, else sequential.")
  @Nullable String engine;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: one a core.")
  @Nullable String threads;

  @Option(
      names = "--radio",
      paramLabel = "NAME",
      description = "nrf52840 (the default), cc2420, tsch, or a profile's file.")
  @Nullable String radio;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "Folders and jars with your own algorithm's classes.")
  @Nullable String classpath;

  @Option(
      names = "--max-rounds",
      paramLabel = "R",
      description = "Stop after this round, and name the vertices still running.")
  @Nullable String maxRounds;

  @Option(
      names = "--every",
      paramLabel = "TIME",
      description = "How often the run is repeated, such as 10m. Gives the battery's life.")
  @Nullable String every;

  @Option(
      names = "--battery",
      paramLabel = "CAPACITY",
      description = "Such as 2400mAh. Default: that of the radio's profile.")
  @Nullable String battery;

  /** The defaults of a command that makes many runs. The results are the same on every engine. */
  static Settings forManyRuns() {
    return Settings.defaults().with("engine", "sequential");
  }

  Settings apply(Settings settings) {
    Settings changed = Keys.ENGINE.set(settings, engine);
    changed = Keys.THREADS.set(changed, threads);
    changed = Keys.CLASSPATH.set(changed, classpath);
    changed = Keys.ROUND_LIMIT.set(changed, maxRounds);
    changed = Keys.RADIO.set(changed, radio);
    changed = Keys.EVERY.set(changed, every);
    return Keys.CAPACITY.set(changed, battery);
  }
}

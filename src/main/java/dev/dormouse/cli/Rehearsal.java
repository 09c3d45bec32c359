package dev.dormouse.cli;

import dev.dormouse.engine.Progress;
import dev.dormouse.engine.cluster.ClusterEngine;
import dev.dormouse.experiment.Settings;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.io.PrintWriter;
import java.io.Writer;

/**
 * Loads the classes that commands need, so that the launcher can archive them for a quicker start.
 */
final class Rehearsal {
  private static final String GRAPH = "gnp:n=60,degree=6";

  private Rehearsal() {}

  public static void main(String[] arguments) {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "off");
    play("run " + GRAPH + " --set awake-mis.batches-per-group=1");
    play("run " + GRAPH + " --json --algorithm luby --set actors.delivery=bundled");
    play("compare " + GRAPH + " --seeds 1");
    Settings settings =
        Settings.defaults()
            .with("cluster.workers", "1")
            .with("cluster.listen", "127.0.0.1:0")
            .with("cluster.join-timeout", "20s");
    try (ClusterEngine engine = (ClusterEngine) Engines.open(settings, notice -> {})) {
      Thread worker = new Thread(() -> play("worker --join " + engine.address()));
      worker.setDaemon(true);
      worker.start();
      new Runs().of(settings.load(GRAPH), settings).on(engine, Progress.NONE);
    }
  }

  private static void play(String line) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.execute(nowhere, nowhere, line.split(" "));
  }
}

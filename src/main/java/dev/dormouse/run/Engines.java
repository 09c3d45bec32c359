package dev.dormouse.run;

import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.actor.ActorEngine;
import dev.dormouse.engine.cluster.ClusterEngine;
import dev.dormouse.engine.cluster.Endpoint;
import dev.dormouse.engine.cluster.Transport;
import dev.dormouse.engine.cluster.Worker;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens the engine that the settings ask for, or serves as a worker of another JVM's. Internal. */
public final class Engines {
  private static final int DEFAULT_PORT = 17_355;
  private static final String MAIN = "dev.dormouse.cli.Main";

  private Engines() {}

  /** The threads that the settings allow this JVM. */
  public static int threads(Settings settings) {
    return threads(settings, 1);
  }

  /** The threads of each of some JVMs that share this machine. */
  private static int threads(Settings settings, int jvms) {
    return Keys.THREADS
        .in(settings)
        .orElse(Math.max(1, Runtime.getRuntime().availableProcessors() / jvms));
  }

  /** A low estimate of this JVM's live heap in a run, so that none that would fit is refused. */
  public static long heapNeeded(Settings settings, Graph graph) {
    boolean coordinator = settings.onWorkers();
    boolean actors = !coordinator && Keys.ENGINE.in(settings).equals("actors");
    return (actors ? 800L : coordinator ? 30L : 300L) * graph.vertices()
        + (actors ? 50L : coordinator ? 10L : 8L) * graph.edges();
  }

  /** The caller closes it. */
  public static Engine open(Settings settings, Consumer<String> notices) {
    int remote = Keys.WORKERS.in(settings);
    int local = Keys.LOCAL_WORKERS.in(settings);
    boolean sequential = Keys.ENGINE.in(settings).equals("sequential");
    Optional<Delivery> delivery = Keys.DELIVERY.in(settings);
    if (remote > 0 && local > 0) {
      throw new InputException("Give --workers or --local-workers, not both.");
    } else if (remote + local == 0) {
      return sequential
          ? new SequentialEngine()
          : new ActorEngine(
              threads(settings),
              Keys.pekko(settings),
              graph -> delivery.orElse(Delivery.suiting(graph)));
    } else if (sequential) {
      throw new InputException("The sequential engine runs in one JVM, and takes no workers.");
    } else if (delivery.equals(Optional.of(Delivery.DIRECT))) {
      throw new InputException(
          "Direct delivery is for one JVM, and takes no workers. Leave actors.delivery at auto.");
    }
    Endpoint listen = listen(settings).orElse(Endpoint.loopback(local > 0 ? 0 : DEFAULT_PORT));
    ClusterEngine engine =
        new ClusterEngine(
            listen, transport(settings), remote + local, Keys.ATTEMPTS.in(settings), notices);
    if (remote > 0) {
      notices.accept(
          "Waiting for " + remote + " workers: dormouse worker --join " + engine.address());
      return engine;
    }
    try {
      int threads = threads(settings, local);
      engine.startLocalWorkers(workerArguments(settings, engine.address(), threads), threads);
      return engine;
    } catch (EngineException e) {
      engine.close();
      throw e;
    }
  }

  private static List<String> workerArguments(
      Settings settings, Endpoint coordinator, int threads) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                MAIN,
                "worker",
                "--child",
                "--join",
                coordinator.toString(),
                "--threads",
                "" + threads));
    for (Key<?> key :
        List.of(
            Keys.JOIN_TIMEOUT,
            Keys.FAILURE_TIMEOUT,
            Keys.TLS,
            Keys.VERIFY_HOST_NAMES,
            Keys.INSECURE,
            Keys.ALGORITHM,
            Keys.CLASSPATH,
            Keys.PYTHON)) {
      arguments.addAll(List.of("--set", key + "=" + settings.text(key.name())));
    }
    return arguments;
  }

  /** Serves the coordinator at HOST:PORT until it is done. */
  public static void serve(String coordinator, Settings settings, Consumer<String> notices) {
    Worker.serve(
        Endpoint.parse(coordinator),
        listen(settings),
        transport(settings),
        threads(settings),
        spec -> Jobs.fromSpec(spec, settings),
        notices);
  }

  private static Optional<Endpoint> listen(Settings settings) {
    return Keys.LISTEN.in(settings).map(Endpoint::parse);
  }

  private static Transport transport(Settings settings) {
    return new Transport(
        Keys.BIND.in(settings).map(Endpoint::parse),
        Keys.TLS.in(settings).map(Path::of),
        Keys.VERIFY_HOST_NAMES.in(settings),
        Keys.INSECURE.in(settings),
        Keys.JOIN_TIMEOUT.in(settings),
        Keys.FAILURE_TIMEOUT.in(settings),
        Keys.pekko(settings));
  }
}

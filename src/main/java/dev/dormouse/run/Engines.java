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
import dev.dormouse.experiment.Settings;
import dev.dormouse.experiment.TypedSettings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Opens the engine that the settings ask for, or serves as a worker of another JVM's. Internal. */
public final class Engines {
  private static final int DEFAULT_PORT = 17_355;
  private static final String MAIN = "dev.dormouse.cli.Main";

  private Engines() {}

  /** The threads that the settings allow this JVM. */
  public static int threads(Settings settings) {
    return new TypedSettings(settings).threads(1);
  }

  /** A low estimate of this JVM's live heap in a run, so that none that would fit is refused. */
  public static long heapNeeded(Settings settings, Graph graph) {
    boolean coordinator = settings.onWorkers();
    boolean actors = !coordinator && settings.text("engine").equals("actors");
    return (actors ? 800L : coordinator ? 30L : 300L) * graph.vertices()
        + (actors ? 50L : coordinator ? 10L : 8L) * graph.edges();
  }

  /** The caller closes it. */
  public static Engine open(Settings given, Consumer<String> notices) {
    TypedSettings settings = new TypedSettings(given);
    int remote = (int) settings.whole("cluster.workers");
    int local = (int) settings.whole("cluster.local-workers");
    boolean sequential = settings.text("engine").equals("sequential");
    Optional<Delivery> delivery =
        settings
            .given("actors.delivery")
            .map(name -> Delivery.valueOf(name.toUpperCase(Locale.ROOT)));
    if (remote > 0 && local > 0) {
      throw new InputException("Give --workers or --local-workers, not both.");
    } else if (remote + local == 0) {
      return sequential
          ? new SequentialEngine()
          : new ActorEngine(
              settings.threads(1),
              settings.pekko(),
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
            listen,
            transport(settings),
            remote + local,
            (int) settings.whole("cluster.attempts"),
            notices);
    if (remote > 0) {
      notices.accept(
          "Waiting for " + remote + " workers: dormouse worker --join " + engine.address());
      return engine;
    }
    try {
      int threads = settings.threads(local);
      engine.startLocalWorkers(workerArguments(settings, engine.address(), threads), threads);
      return engine;
    } catch (EngineException e) {
      engine.close();
      throw e;
    }
  }

  private static List<String> workerArguments(
      TypedSettings settings, Endpoint coordinator, int threads) {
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
    for (String key :
        List.of("join-timeout", "failure-timeout", "tls", "verify-host-names", "insecure")) {
      arguments.addAll(List.of("--set", "cluster." + key + "=" + settings.text("cluster." + key)));
    }
    arguments.addAll(
        List.of(
            "--algorithm", settings.text("algorithm"), "--classpath", settings.text("classpath")));
    return arguments;
  }

  /** Serves the coordinator at HOST:PORT until it is done. */
  public static void serve(String coordinator, Settings given, Consumer<String> notices) {
    TypedSettings settings = new TypedSettings(given);
    Worker.serve(
        Endpoint.parse(coordinator),
        listen(settings),
        transport(settings),
        settings.threads(1),
        spec -> Jobs.fromSpec(spec, given),
        notices);
  }

  private static Optional<Endpoint> listen(TypedSettings settings) {
    return settings.given("cluster.listen").map(Endpoint::parse);
  }

  private static Transport transport(TypedSettings settings) {
    return new Transport(
        settings.given("cluster.bind").map(Endpoint::parse),
        settings.given("cluster.tls").map(Path::of),
        settings.flag("cluster.verify-host-names"),
        settings.flag("cluster.insecure"),
        settings.duration("cluster.join-timeout"),
        settings.duration("cluster.failure-timeout"),
        settings.pekko());
  }
}

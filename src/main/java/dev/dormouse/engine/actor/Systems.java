package dev.dormouse.engine.actor;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.graph.InputException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.slf4j.LoggerFactory;

/** Starts and stops actor systems, and waits on them without hanging. */
public final class Systems {
  /**
   * The pool of slices and vertices. Pekko's own work stays out of it, so that it cannot starve.
   */
  public static final DispatcherSelector VERTEX_DISPATCHER =
      DispatcherSelector.fromConfig("vertex-dispatcher");

  /** The name of every Dormouse actor system. */
  public static final String NAME = "dormouse";

  private static final Duration LOOK = Duration.ofMillis(200);

  /** How long actors may take to stop. One whose node never returns cannot. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private Systems() {}

  /** Starts a system with the given configuration, then ours, then Pekko's defaults. */
  public static ActorSystem<Void> start(Config overrides, int threads) {
    // SLF4J complains on standard error if several threads meet it before it is set up.
    LoggerFactory.getILoggerFactory();
    String pool = "vertex-dispatcher.fork-join-executor.parallelism-";
    Config config =
        overrides
            .withFallback(
                ConfigFactory.parseMap(Map.of(pool + "min", threads, pool + "max", threads)))
            .withFallback(reference().getConfig("dormouse-internal.actors"))
            .withFallback(reference());
    try {
      return ActorSystem.create(Behaviors.empty(), NAME, config);
    } catch (ConfigException | IllegalArgumentException e) {
      throw new InputException("Pekko refuses its settings: " + e.getMessage(), e);
    }
  }

  /** The defaults of Dormouse and of Pekko. */
  public static Config reference() {
    return ConfigFactory.defaultReference(Systems.class.getClassLoader());
  }

  /** Waits for a result, and fails if the system dies or the heap fills first. */
  public static <T> T await(ActorSystem<?> system, CompletableFuture<T> result) {
    try {
      CompletableFuture<?> either =
          CompletableFuture.anyOf(result, system.getWhenTerminated().toCompletableFuture());
      while (!endsWithin(either, LOOK)) {
        HeapReserve.check();
      }
      if (!result.isDone()) {
        throw new EngineException(
            "The actor system died, most likely for want of memory. Set a larger -Xmx in DORMOUSE_OPTS.",
            new OutOfMemoryError("presumed"));
      }
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new EngineException("The run was interrupted.", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof EngineException known
          ? known
          : new EngineException("Engine fault: " + e.getCause(), e.getCause());
    }
  }

  private static boolean endsWithin(CompletableFuture<?> work, Duration time)
      throws InterruptedException {
    try {
      work.get(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException expected) {
      // The caller reads the outcome.
    }
    return work.isDone();
  }

  /** Waits a few seconds at most for something to stop. */
  static void awaitBriefly(CompletableFuture<?> stopped) {
    try {
      endsWithin(stopped, GRACE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Stops a system. Its threads are daemons, so one that is stuck keeps no JVM alive. */
  public static void stop(ActorSystem<?> system) {
    system.terminate();
    awaitBriefly(system.getWhenTerminated().toCompletableFuture());
  }
}

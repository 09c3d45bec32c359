package dev.dormouse.engine.actor;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.dormouse.engine.EngineException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;

/** Starts and stops actor systems, and waits on them without hanging. */
public final class Systems {
  /**
   * The pool of slices and vertices. Pekko's own work stays out of it, so that it cannot starve.
   */
  public static final Props VERTEX_DISPATCHER = DispatcherSelector.fromConfig("vertex-dispatcher");

  private Systems() {}

  /** Pekko's configuration: the user's overrides, then ours, then its defaults. */
  public static Config configuration(Config overrides, int threads) {
    Config reference = ConfigFactory.defaultReference(Systems.class.getClassLoader());
    String pool = "vertex-dispatcher.fork-join-executor.parallelism-";
    return overrides
        .withFallback(ConfigFactory.parseMap(Map.of(pool + "min", threads, pool + "max", threads)))
        .withFallback(reference.getConfig("dormouse-internal.actors"))
        .withFallback(reference);
  }

  /** Waits for a result, and fails if the system dies first. */
  public static <T> T await(ActorSystem<?> system, CompletableFuture<T> result) {
    try {
      CompletableFuture.anyOf(result, system.getWhenTerminated().toCompletableFuture()).get();
      if (!result.isDone()) {
        throw new EngineException(
            "The actor system died, most likely for want of memory. Set a larger -Xmx in DORMOUSE_OPTS.",
            null);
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

  /** Stops a system, and waits until it has stopped. */
  public static void stop(ActorSystem<?> system) {
    system.terminate();
    system.getWhenTerminated().toCompletableFuture().join();
  }
}

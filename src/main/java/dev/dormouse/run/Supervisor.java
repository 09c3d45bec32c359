package dev.dormouse.run;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.graph.Graph;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/**
 * Waits for a run, and passes its progress on to a listener. It ends a run in which a node computes
 * for ever.
 */
public final class Supervisor extends Progress.Relay {
  /**
   * The cause of an {@link EngineException} that is the algorithm's fault, and not the machine's.
   */
  public static final class EndlessLoop extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          BasicThreadFactory.builder().namingPattern("dormouse-run-%d").daemon(true).build());

  private final Graph graph;

  Supervisor(Graph graph, Progress listener) {
    super(listener);
    this.graph = graph;
  }

  /** A user's code runs on a thread of its own, which can be left behind. */
  Execution run(Job job, Supplier<Execution> engine) {
    try {
      return job.watch().isPresent()
          ? watch(job.watch().get(), new FutureTask<>(engine::get))
          : engine.get();
    } catch (OutOfMemoryError e) {
      throw HeapReserve.exhausted(e);
    }
  }

  private Execution watch(Watchdog watch, FutureTask<Execution> run) {
    return await(run, Watchdog.PACE, () -> watch.look().ifPresent(this::stalled));
  }

  /** Does some work with a user's code, and gives up on it after a time. */
  static <T> T within(Duration limit, String what, Supplier<T> work) {
    return await(
        new FutureTask<>(work::get),
        limit,
        () -> {
          throw new EngineException(
              what
                  + " has taken "
                  + limit.toSeconds()
                  + " s. If that is no endless loop, raise limits.turn-time.",
              new EndlessLoop());
        });
  }

  private static <T> T await(FutureTask<T> work, Duration pace, Runnable whileWaiting) {
    THREADS.execute(work);
    try {
      while (true) {
        try {
          return work.get(pace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          whileWaiting.run();
        }
      }
    } catch (ExecutionException e) {
      throw Futures.cause(e);
    } catch (InterruptedException e) {
      throw Futures.interrupted(e);
    } finally {
      work.cancel(true);
    }
  }

  @Override
  public void stalled(Watchdog.Stall stall) {
    String sentence =
        "Vertex %s has been computing for %s s%s, in round %s, without waking or finishing."
            .formatted(graph.id(stall.vertex()), stall.seconds(), stall.line(), stall.round());
    if (stall.overdue()) {
      throw new EngineException(
          sentence + " If that is no endless loop, raise limits.turn-time.", new EndlessLoop());
    }
    notice(sentence);
  }
}

package dev.dormouse.run;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.TurnWatch;
import dev.dormouse.graph.Graph;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Waits for a run, and passes on what it hears. It ends a run in which a node computes for ever.
 */
public final class Supervisor extends Progress.Relay {
  /**
   * The cause of an {@link EngineException} that is the algorithm's fault, and not the machine's.
   */
  public static final class EndlessTurn extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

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

  private Execution watch(TurnWatch watch, FutureTask<Execution> run) {
    Thread thread = new Thread(run, "dormouse-run");
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        try {
          return run.get(TurnWatch.PACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          watch.look().ifPresent(this::stalled);
        }
      }
    } catch (ExecutionException e) {
      throw Futures.cause(e);
    } catch (InterruptedException e) {
      throw Futures.interrupted(e);
    } finally {
      run.cancel(true);
    }
  }

  @Override
  public void stalled(TurnWatch.Stall stall) {
    String sentence =
        "Vertex %s has been computing for %s s%s, in round %s, without waking or finishing."
            .formatted(graph.id(stall.vertex()), stall.seconds(), stall.line(), stall.round());
    if (stall.overdue()) {
      throw new EngineException(
          sentence + " If that is no endless loop, raise limits.turn-time.", new EndlessTurn());
    }
    notice(sentence);
  }
}

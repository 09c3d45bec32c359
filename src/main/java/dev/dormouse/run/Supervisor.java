package dev.dormouse.run;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.graph.Graph;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Watches a run, and passes its progress on to a listener. It ends a run in which a user's code
 * computes for ever.
 */
final class Supervisor extends Progress.Relay {

  private final String algorithm;
  private final Graph graph;
  private final Optional<Duration> limit;

  /** Looks at what the work is doing now, and throws if that has taken too long. */
  private volatile Runnable look = () -> {};

  /**
   * Another process may hold many steps. Unless it has told where it is, any of them may be the
   * slow one.
   */
  private volatile boolean remote;

  /**
   * A supervisor for one piece of work.
   *
   * @param limit how long each stage outside the nodes may take; empty if no user's code runs
   */
  Supervisor(String algorithm, Graph graph, Optional<Duration> limit, Progress listener) {
    super(listener);
    this.algorithm = algorithm;
    this.graph = graph;
    this.limit = limit;
  }

  /** Does some work. With a user's code, that is on a thread that can be left behind. */
  <T> T run(Supplier<T> work) {
    HeapReserve.Use use = HeapReserve.use(algorithm);
    boolean mayHaveLeaked = false;
    try {
      return limit.isPresent() ? WatchedThreads.watching(() -> look.run(), work) : work.get();
    } catch (EngineException | VirtualMachineError | LinkageError e) {
      OutOfMemoryError full = HeapReserve.behind(e);
      if (full != null) {
        mayHaveLeaked = limit.isPresent();
        throw HeapReserve.exhausted(full);
      }
      throw e;
    } finally {
      if (!mayHaveLeaked) {
        use.end();
      }
    }
  }

  /**
   * The work begins a stage outside the nodes, such as a constructor, which ends the run in some
   * way if it never ends.
   */
  void begin(String stage, Kind ifEndless) {
    AtomicLong looks = new AtomicLong();
    look =
        () -> {
          if (Watchdog.PACE.multipliedBy(looks.incrementAndGet()).compareTo(limit.orElseThrow())
              > 0) {
            throw endless(
                ifEndless, stage + " has taken " + limit.orElseThrow().toSeconds() + " s.");
          }
        };
  }

  private static EngineException endless(Kind kind, String sentence) {
    return new EngineException(
        kind, sentence + " If that is no endless loop, raise limits.turn-time.", null);
  }

  /** The work begins to run a job's nodes. */
  void beginNodes(Job job) {
    remote = job.runtime().isPresent();
    look = () -> job.watch().flatMap(Watchdog::look).ifPresent(this::stalled);
  }

  @Override
  public void stalled(Watchdog.Stall stall) {
    String sentence =
        "%s has been computing for %s s%s, in round %s, without waking or finishing."
            .formatted(
                remote && stall.line().isEmpty() ? "A node" : "Vertex " + graph.id(stall.vertex()),
                stall.seconds(),
                stall.line(),
                stall.round());
    if (stall.overdue()) {
      throw endless(Kind.ENDLESS, sentence);
    }
    notice(sentence);
  }
}

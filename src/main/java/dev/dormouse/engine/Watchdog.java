package dev.dormouse.engine;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Notices an endless loop in a user's code. A <em>computation</em> is what one node does between
 * two awake rounds, and one that takes too long ends the run.
 *
 * <p>Whoever waits for the run calls {@link #look} at a steady pace. Time is counted in those calls
 * and not by the clock, so that a pause of the whole JVM is not blamed on a node.
 */
public final class Watchdog {
  /** The time between two looks. */
  public static final Duration PACE = Duration.ofMillis(250);

  private static final long LOOKS_TO_NOTICE = 20;

  /**
   * A node that has been in one computation for long.
   *
   * @param vertex its vertex
   * @param round the round that it was last awake in
   * @param seconds for how long
   * @param line where it is, as {@link UserFault#lineIn} gives it
   * @param overdue whether the limit has passed, and the run must end
   */
  public record Stall(int vertex, long round, long seconds, String line, boolean overdue) {}

  private static final class Computation {
    final int vertex;
    final long round;
    long looks;
    String line = "";

    Computation(int vertex, long round) {
      this.vertex = vertex;
      this.round = round;
    }
  }

  private final Map<Thread, AtomicReference<@Nullable Computation>> computations =
      new ConcurrentHashMap<>();
  private final CompletableFuture<String> stoppedAt = new CompletableFuture<>();
  private final long mostLooks;
  private final Class<?> code;
  private volatile boolean over;
  private volatile Labels labels = (vertex, round) -> Optional.of("");

  /** A watch that ends a run in which one computation of some code takes longer than a limit. */
  public Watchdog(Duration limit, Class<?> code) {
    this.code = code;
    mostLooks = limit.toMillis() / PACE.toMillis();
  }

  /** Starts the lines that a node prints. */
  public interface Labels {
    /** Empty if the lines are to be dropped. */
    Optional<String> of(int vertex, long round);
  }

  /** Says how the lines that the nodes print are to start. */
  public void labelPrints(Labels given) {
    labels = given;
  }

  /**
   * A node starts to compute on this thread. If it is traced, its trace gets the lines that it
   * prints.
   */
  public void begin(int vertex, long round, @Nullable Consumer<String> trace) {
    if (over) {
      throw new EngineException("The run was given up.", null);
    }
    computations
        .computeIfAbsent(Thread.currentThread(), thread -> new AtomicReference<>())
        .lazySet(new Computation(vertex, round));
    Prints.beginNode(() -> labels.of(vertex, round), trace);
  }

  /** It has planned its next round, or has ended. */
  public void end() {
    requireNonNull(computations.get(Thread.currentThread())).lazySet(null);
    Prints.endNode();
  }

  /** An interrupt has stopped it. */
  public void stoppedBy(Throwable interrupt) {
    stoppedAt.complete(UserFault.lineIn(interrupt.getStackTrace(), code));
  }

  /** Returns a computation that has just become long, or overdue. An overdue one is interrupted. */
  public Optional<Stall> look() {
    Stall found = null;
    for (Map.Entry<Thread, AtomicReference<@Nullable Computation>> entry :
        computations.entrySet()) {
      Computation computation = entry.getValue().get();
      if (computation == null
          || over
          || Elsewhere.isQueued(entry.getKey())
          || ++computation.looks < 2) {
        continue;
      }
      if (computation.line.isEmpty()) {
        computation.line = Elsewhere.lineOf(entry.getKey(), code);
      }
      if (computation.looks > mostLooks) {
        return Optional.of(giveUp(computation));
      } else if (computation.looks == LOOKS_TO_NOTICE + 1) {
        found = stall(computation);
      }
    }
    return Optional.ofNullable(found);
  }

  /**
   * An endless chain of steps spends most of its time in the engine, so a stack sample may miss the
   * user's line. The interrupt then stops it in the user's code, which gives the line.
   */
  private Stall giveUp(Computation computation) {
    over = true;
    computations.forEach(
        (thread, busy) -> {
          if (busy.get() != null) {
            thread.interrupt();
          }
        });
    if (computation.line.isEmpty()) {
      computation.line = stoppedAt.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
    }
    return stall(computation);
  }

  private Stall stall(Computation computation) {
    return new Stall(
        computation.vertex,
        computation.round,
        PACE.multipliedBy(computation.looks).toSeconds(),
        computation.line,
        over);
  }
}

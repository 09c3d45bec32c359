package dev.dormouse.grade;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Elsewhere;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.run.WatchedThreads;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ThreadUtils;

/** Watches, from inside a submission's JVM, that it keeps to its time and starts few threads. */
final class Allowance {
  private static final int MOST_THREADS = 2000;
  private static final int LOOKS_FOR_A_LINE = 200;

  /** A JVM whose heap is fuller than this spends its time on collecting garbage. */
  private static final double FULL_HEAP = 0.9;

  private final Assignment assignment;
  private final Thread main;
  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  private final Map<Long, Long> nanosUsed = new HashMap<>();
  private Duration waited = Duration.ZERO;

  /** For the work that this thread is about to do. */
  Allowance(Assignment assignment) {
    this.assignment = assignment;
    main = Thread.currentThread();
  }

  static Grade outOfMemory(Assignment assignment) {
    return Grade.failed(
        Kind.OUT_OF_MEMORY, "It needed more than " + assignment.mebibytes() + " MiB of memory.");
  }

  /**
   * Is called at the {@link Watchdog#PACE}, and returns the grade once the allowance is used up.
   *
   * @param stage says how far the examination is
   */
  Optional<Grade> look(Supplier<String> stage) {
    if (threads.getThreadCount() > MOST_THREADS) {
      return Optional.of(
          Grade.failed(
              Kind.OUT_OF_MEMORY, "It left more than " + MOST_THREADS + " threads running."));
    }
    if (working().filter(this::computes).count() == 0) {
      waited = waited.plus(Watchdog.PACE);
    }
    Duration computed =
        ProcessHandle.current()
            .info()
            .totalCpuDuration()
            .orElse(Duration.ZERO)
            .plus(Elsewhere.spent());
    if (computed.plus(waited).toSeconds() < assignment.seconds()) {
      return Optional.empty();
    }
    String line = line();
    String activity = waited.compareTo(computed) > 0 ? "waiting" : "computing";
    return Optional.of(
        isHeapFull()
            ? outOfMemory(assignment)
            : Grade.failed(
                Kind.OUT_OF_TIME,
                "It used up its "
                    + assignment.seconds()
                    + " s, and was "
                    + activity
                    + line
                    + ". The search had got this far: "
                    + stage.get()
                    + "."));
  }

  /** The threads of the examination, without any that the submission has started. */
  private Stream<Thread> working() {
    return Stream.concat(
        Stream.of(main), ThreadUtils.findThreadsByName(WatchedThreads.NAME).stream());
  }

  /** One that waits for a file or a socket looks runnable, but uses no time. */
  private boolean computes(Thread thread) {
    long nanos = threads.getThreadCpuTime(thread.getId());
    boolean advanced = !Objects.equals(nanosUsed.put(thread.getId(), nanos), nanos);
    return advanced && thread.getState() == Thread.State.RUNNABLE;
  }

  /** A look may find the engine at work, and not the submission, so it takes several. */
  private String line() {
    return IntStream.range(0, LOOKS_FOR_A_LINE)
        .boxed()
        .flatMap(look -> working().filter(thread -> !thread.equals(main)))
        .map(thread -> Elsewhere.lineOf(thread, Allowance.class))
        .filter(line -> !line.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static boolean isHeapFull() {
    ManagementFactory.getMemoryMXBean().gc();
    MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
    return heap.getUsed() > FULL_HEAP * heap.getMax();
  }
}

package dev.dormouse.engine;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.Lock;

/**
 * What the other processes that run a user's code have told of themselves, for those who watch that
 * code. Internal.
 */
public final class Elsewhere {
  private static final Map<Thread, String> LINES = new ConcurrentHashMap<>();
  private static final Set<Thread> QUEUED = ConcurrentHashMap.newKeySet();
  private static final DoubleAdder SECONDS = new DoubleAdder();

  private Elsewhere() {}

  /**
   * The process that this thread waits for has spent some more time.
   *
   * @param line where it is, as {@link UserFault#lineIn} would give it
   */
  public static void report(String line, double seconds) {
    LINES.compute(Thread.currentThread(), (thread, before) -> line.isEmpty() ? null : line);
    SECONDS.add(seconds);
  }

  /** The user's line that a thread is at, or is waiting for. */
  public static String lineOf(Thread thread, Class<?> code) {
    String reported = LINES.get(thread);
    return reported != null ? reported : UserFault.lineIn(thread.getStackTrace(), code);
  }

  /** The time that they have all computed or slept. */
  public static Duration spent() {
    return Duration.ofMillis((long) (1000 * SECONDS.sum()));
  }

  /**
   * Takes the lock of a process. While another node has it, this thread's node is not computing.
   */
  public static void awaitTurn(Lock lock) {
    if (!lock.tryLock()) {
      QUEUED.add(Thread.currentThread());
      lock.lock();
      QUEUED.remove(Thread.currentThread());
    }
  }

  static boolean isQueued(Thread thread) {
    return QUEUED.contains(thread);
  }
}

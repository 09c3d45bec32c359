package dev.dormouse.run;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Watchdog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does some work for each of many items, on threads that the calling thread watches. Handing each
 * run to another thread would cost more than a small run does, so a thread is watched as it goes
 * from one to the next. Internal.
 *
 * <p>Java cannot stop a thread, so one that is stuck in a user's code is left behind. A new thread
 * then begins the same item again, and there the same {@linkplain #watching watched stage} throws
 * at once. So the work meets an endless loop as an ordinary exception.
 *
 * @param <T> the type of an item
 */
public final class WatchedThreads<T> {
  /** The name of every watched thread. */
  public static final String NAME = "dormouse-run";

  /** Ends a thread that comes back after it was left behind. No work catches it. */
  private static final class LeftBehind extends Error {
    private static final long serialVersionUID = 1L;
  }

  private final List<T> items;
  private final Consumer<T> work;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger busy;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final List<Worker> workers = new ArrayList<>();

  private WatchedThreads(List<T> items, int threads, Consumer<T> work) {
    this.items = items;
    this.work = work;
    busy = new AtomicInteger(threads);
  }

  /** Starts the items in their order. The first exception ends it all, and is thrown here. */
  public static <T> void forEach(List<T> items, int threads, Consumer<T> work) {
    new WatchedThreads<>(items, threads, work).run(threads);
  }

  /** Does one piece of work on a watched thread of its own. */
  public static <R> R alone(Supplier<R> work) {
    CompletableFuture<R> result = new CompletableFuture<>();
    forEach(List.of(work), 1, only -> result.complete(only.get()));
    return result.join();
  }

  /**
   * Does a stage of some work that may never end, on this thread if it is watched.
   *
   * @param look is called at the {@link Watchdog#PACE}, and throws {@link EngineException} to give
   *     the stage up
   */
  static <R> R watching(Runnable look, Supplier<R> stage) {
    return Thread.currentThread() instanceof WatchedThreads<?>.Worker worker
        ? worker.watching(look, stage)
        : alone(() -> watching(look, stage));
  }

  private void run(int threads) {
    try {
      for (int i = 0; i < threads; i++) {
        workers.add(new Worker(next.getAndIncrement(), new HashMap<>()));
        workers.get(i).start();
      }
      while (!Futures.endsWithin(ended, Watchdog.PACE)) {
        workers.replaceAll(Worker::orReplacement);
      }
    } finally {
      ended.complete(false);
      workers.forEach(Thread::interrupt);
    }
  }

  private final class Worker extends Thread {
    private volatile int item;

    /** Why threads were left behind in this item, by the number of their stage. */
    private final Map<Integer, EngineException> stuckIn;

    private int stages;

    private @Nullable Runnable look;
    private boolean leftBehind;

    Worker(int item, Map<Integer, EngineException> stuckIn) {
      super(NAME);
      this.item = item;
      this.stuckIn = stuckIn;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        for (; item < items.size() && !ended.isDone(); item = next.getAndIncrement()) {
          work.accept(items.get(item));
          stuckIn.clear();
          stages = 0;
        }
        if (busy.decrementAndGet() == 0) {
          ended.complete(true);
        }
      } catch (LeftBehind expected) {
        // Another thread has taken its place.
      } catch (RuntimeException | Error e) {
        ended.completeExceptionally(e);
      }
    }

    <R> R watching(Runnable lookAtStage, Supplier<R> stage) {
      EngineException known = stuckIn.get(++stages);
      if (known != null) {
        throw known;
      }
      watch(lookAtStage);
      try {
        return stage.get();
      } finally {
        watch(null);
      }
    }

    private synchronized void watch(@Nullable Runnable lookAtStage) {
      if (leftBehind) {
        throw new LeftBehind();
      }
      look = lookAtStage;
    }

    /** Looks at this thread, and returns it, or the one that takes its place if it is stuck. */
    synchronized Worker orReplacement() {
      try {
        if (look != null) {
          look.run();
        }
        return this;
      } catch (EngineException stuck) {
        leftBehind = true;
        interrupt();
        Worker replacement = new Worker(item, new HashMap<>(stuckIn));
        replacement.stuckIn.put(stages, stuck);
        replacement.start();
        return replacement;
      }
    }
  }
}

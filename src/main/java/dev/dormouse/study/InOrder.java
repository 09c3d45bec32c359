package dev.dormouse.study;

import dev.dormouse.engine.EngineException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/**
 * Runs tasks on some threads, and hands their results to the caller's thread in the order of their
 * submission.
 */
final class InOrder<T> implements AutoCloseable {
  private final ExecutorService pool;
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private final int mostPending;
  private final Consumer<T> results;

  InOrder(int threads, Consumer<T> results) {
    pool = Executors.newFixedThreadPool(threads);
    mostPending = 2 * threads + 2;
    this.results = results;
  }

  /** Waits if many tasks are pending, since each may hold a graph. */
  void submit(Callable<T> task) {
    pending.add(pool.submit(task));
    drainTo(mostPending);
  }

  void finish() {
    drainTo(0);
  }

  private void drainTo(int left) {
    try {
      while (pending.size() > left) {
        results.accept(pending.remove().get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new EngineException("The runs were interrupted.", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException known
          ? known
          : new EngineException("The runs were interrupted.", e);
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}

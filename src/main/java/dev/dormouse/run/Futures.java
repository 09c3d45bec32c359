package dev.dormouse.run;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.EngineException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits for another thread's work as if it had been done on this one. Internal. */
public final class Futures {
  private Futures() {}

  /** Returns what the work returned, or throws what it threw. */
  public static <T> T await(Future<T> work) {
    try {
      return work.get();
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (ExecutionException e) {
      throw cause(e);
    }
  }

  /** What the work threw. It has no checked exceptions. */
  static RuntimeException cause(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return (RuntimeException) requireNonNull(failure.getCause());
  }

  /** What to throw when this thread is interrupted as it waits. */
  public static EngineException interrupted(InterruptedException interrupt) {
    Thread.currentThread().interrupt();
    return new EngineException("The run was interrupted.", interrupt);
  }
}

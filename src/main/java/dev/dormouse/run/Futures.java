package dev.dormouse.run;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.EngineException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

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

  /** Waits for some time at most, and says whether the work is done. It throws what that threw. */
  public static boolean endsWithin(Future<?> work, Duration time) {
    try {
      work.get(time.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (TimeoutException stillRunning) {
      return false;
    } catch (InterruptedException e) {
      throw interrupted(e);
    } catch (ExecutionException e) {
      throw cause(e);
    }
  }

  /** What the work threw. Its only checked exception is that of a file. */
  private static RuntimeException cause(ExecutionException failure) {
    if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return failure.getCause() instanceof IOException fault
        ? new UncheckedIOException(fault)
        : (RuntimeException) requireNonNull(failure.getCause());
  }

  /** What to throw when this thread is interrupted as it waits. */
  private static EngineException interrupted(InterruptedException interrupt) {
    Thread.currentThread().interrupt();
    return new EngineException("The run was interrupted.", interrupt);
  }
}

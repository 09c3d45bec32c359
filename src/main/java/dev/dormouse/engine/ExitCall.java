package dev.dormouse.engine;

import java.util.concurrent.CancellationException;

/**
 * Thrown where a user's code would have ended the JVM. Its calls of {@code System.exit}, {@code
 * Runtime.exit} and {@code Runtime.halt} are redirected here as it is loaded. Internal.
 */
@SuppressWarnings("DoNotCallSuggester") // The calls are put in by rewriting.
public final class ExitCall extends Error {
  private static final long serialVersionUID = 1L;

  private ExitCall(String method, int status) {
    super(method + "(" + status + ")");
  }

  /** Stands for {@code System.exit}. */
  public static void exit(int status) {
    throw new ExitCall("System.exit", status);
  }

  /** Stands for {@code Runtime.exit}. */
  public static void exit(Runtime runtime, int status) {
    throw new ExitCall("Runtime.exit", status);
  }

  /** Stands for {@code Runtime.halt}. */
  public static void halt(Runtime runtime, int status) {
    throw new ExitCall("Runtime.halt", status);
  }

  /** Stands in every loop of a user's code. */
  public static void endIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The run was given up.");
    }
  }
}

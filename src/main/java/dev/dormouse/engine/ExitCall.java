package dev.dormouse.engine;

/**
 * Thrown where a user's code would have ended the JVM. Its calls of {@code System.exit}, {@code
 * Runtime.exit} and {@code Runtime.halt} are redirected here as it is loaded. Internal.
 */
@SuppressWarnings("DoNotCallSuggester") // The calls are put in by rewriting.
public final class ExitCall extends Error {
  private static final long serialVersionUID = 1L;
  private static final String EFFECT = ", which would end the JVM";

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

  /** What some code did, such as "threw X at Mine.java:3" or "called System.exit(0)". */
  public static String deed(Throwable thrown) {
    String line = SourceLine.in(thrown.getStackTrace());
    return thrown instanceof ExitCall
        ? "called " + thrown.getMessage() + line + EFFECT
        : "threw " + thrown + line;
  }

  /** Whether a failure tells of such a call. */
  public static boolean isToldBy(String failure) {
    return failure.contains(EFFECT);
  }
}

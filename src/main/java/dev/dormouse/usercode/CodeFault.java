package dev.dormouse.usercode;

import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.ExitCall;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The cause of an {@link EngineException} that is the fault of a user's code, and not the
 * machine's: outside its nodes it threw or tried to end the JVM, or it never ended. Internal.
 */
public final class CodeFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean endless;

  private CodeFault(@Nullable Throwable thrown, boolean endless) {
    super(thrown);
    this.endless = endless;
  }

  /** The error for code that has computed for too long. */
  public static EngineException endless(String sentence) {
    return new EngineException(
        sentence + " If that is no endless loop, raise limits.turn-time.",
        new CodeFault(null, true));
  }

  /** The error for something that threw, such as "Constructing Mine". */
  static EngineException thrownBy(String subject, Throwable thrown) {
    return new EngineException(
        subject + " " + ExitCall.deed(thrown) + ".", new CodeFault(thrown, false));
  }

  /** Calls one of the methods by which an algorithm describes itself, which must return a value. */
  public static <T> T ask(String method, Supplier<@Nullable T> call) {
    T answer;
    try {
      answer = call.get();
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError | ExitCall e) {
      throw thrownBy("The algorithm's " + method + "()", e);
    }
    if (answer == null) {
      throw new EngineException(
          "The algorithm's " + method + "() returned null. To say nothing, do not override it.",
          new CodeFault(null, false));
    }
    return answer;
  }

  /** Whether the code never ended. */
  public boolean isEndless() {
    return endless;
  }
}

package dev.dormouse.run;

import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.UserFault;
import dev.dormouse.graph.InputException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Decides how a run ended that left no result. Internal. */
public final class Endings {
  private Endings() {}

  /** The failure that an error stands for. */
  public static Failure of(Throwable error) {
    String sentence = String.valueOf(error.getMessage());
    OutOfMemoryError full = HeapReserve.behind(error);
    if (error instanceof InputException input) {
      return Failure.of(input.kind(), sentence);
    } else if (error instanceof EngineException engine) {
      return Failure.of(engine.kind(), sentence);
    } else if (full != null) {
      return of(HeapReserve.exhausted(full));
    } else if (!UserFault.lineIn(error.getStackTrace()).isEmpty()) {
      return of(UserFault.error("The code", error, Endings.class));
    } else if (error instanceof InvalidPathException path) {
      return Failure.of(
          Kind.REFUSED,
          "This system cannot name a file "
              + path.getInput()
              + ". If the name has accents, set LC_ALL=C.UTF-8.");
    }
    return Failure.of(
        Kind.MACHINE_FAILED,
        error instanceof UncheckedIOException
            ? sentence
            : "Internal error: " + error + ". Add --stack-trace to see where.");
  }
}

package dev.dormouse;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIf;

/** Skips a test on a machine that has no Python that Dormouse can use. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(
    value = "dev.dormouse.NeedsPython$Probe#hasPython",
    disabledReason = "It needs Python 3.10 or later on the PATH.")
public @interface NeedsPython {
  /** Looks for it without Dormouse's help, so that a fault of ours skips nothing. */
  final class Probe {
    private Probe() {}

    public static boolean hasPython() throws InterruptedException {
      try {
        return new ProcessBuilder(
                    "python3", "-c", "import sys; sys.exit(sys.version_info < (3, 10))")
                .start()
                .waitFor()
            == 0;
      } catch (IOException none) {
        return false;
      }
    }
  }
}

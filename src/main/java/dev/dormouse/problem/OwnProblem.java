package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.check.Checker;
import dev.dormouse.engine.ExitCall;
import java.util.Objects;
import java.util.Optional;

/**
 * A problem that a user's {@link Checker} defines.
 *
 * @param label whose checker it is
 * @param checker judges the outputs
 */
public record OwnProblem<T>(String label, Checker<T> checker) implements Problem {
  /** The label of a checker that the algorithm brings itself. */
  public static final String ITS_OWN = "its own checker";

  private static final String CHECKER_FAILED = "The checker ";

  /** A checker of another type fails at its first cast, and that is reported. */
  @Override
  public boolean takes(Class<?> outputType) {
    return true;
  }

  /** A checker is promised an output for every vertex, so a run that lacks one is not checked. */
  @Override
  public CheckReport check(FinishedRun run) {
    return addTo(new CheckReport(), run);
  }

  /** Adds its check to those of another problem. */
  public CheckReport addTo(CheckReport report, FinishedRun run) {
    return run.execution().lacksOutputs()
        ? report.skipCheck()
        : report.check(label, () -> ask(run));
  }

  @SuppressWarnings("unchecked") // See takes().
  private Optional<String> ask(FinishedRun run) {
    try {
      Optional<String> witness =
          checker.check(
              run.graph(), run.finished().mapToObj(vertex -> (T) run.of(vertex).value()).toList());
      return Objects.requireNonNullElse(
          witness,
          Optional.of(
              CHECKER_FAILED + "returned null; Optional.empty() stands for a right output."));
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError | ExitCall e) {
      return Optional.of(CHECKER_FAILED + ExitCall.deed(e) + ".");
    }
  }

  /** Whether a run's failure says that the checker broke down, and gave no judgement. */
  public static boolean isCheckersFailure(String failure) {
    return failure.startsWith(CHECKER_FAILED);
  }
}

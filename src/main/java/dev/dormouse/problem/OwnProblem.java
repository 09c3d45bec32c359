package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.check.Checker;
import dev.dormouse.engine.SourceLine;
import java.util.Objects;
import java.util.Optional;

/**
 * A problem that a user's {@link Checker} defines.
 *
 * @param checker judges the outputs
 */
public record OwnProblem<T>(Checker<T> checker) implements Problem {
  @Override
  public String label() {
    return "its own checker";
  }

  /** A checker of another type fails at its first cast, and that is reported. */
  @Override
  public boolean takes(Class<?> outputType) {
    return true;
  }

  /** A checker is promised an output for every vertex, so a run that lacks one is not checked. */
  @Override
  public CheckReport check(FinishedRun run) {
    return run.execution().lacksOutputs()
        ? new CheckReport()
        : new CheckReport().check(label(), () -> ask(run));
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
              "The algorithm's checker returned null; Optional.empty() stands for a right output."));
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      return Optional.of(
          "The algorithm's checker threw " + e + SourceLine.in(e.getStackTrace()) + ".");
    }
  }
}

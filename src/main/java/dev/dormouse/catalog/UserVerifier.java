package dev.dormouse.catalog;

import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.Checker;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.SourceLine;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Verifies a user's algorithm by its own checker, or else by the type of its outputs. */
final class UserVerifier implements Verifier {
  @Override
  public Problem problem() {
    return Problem.UNKNOWN;
  }

  @Override
  public CheckReport verify(Finished run) {
    List<Output<?>> outputs =
        run.execution().tallies().stream()
            .<Output<?>>flatMap(tally -> Stream.ofNullable(tally.output()))
            .toList();
    if (run.algorithm() instanceof Checker<?> checker) {
      // A checker is promised an output for every vertex.
      return run.execution().hasGaps()
          ? new CheckReport()
          : new CheckReport().check("its own checker", () -> ask(checker, run.graph(), outputs));
    } else if (outputs.stream().allMatch(output -> output.value() instanceof Boolean)) {
      return MisVerifier.ANY.verify(run);
    }
    return outputs.stream().allMatch(output -> output.value() instanceof Verdict)
        ? MisVerifier.GREEDY_BY_PRIORITY.verify(run)
        : new CheckReport();
  }

  @SuppressWarnings(
      "unchecked") // A checker of another type fails at its first cast, and is caught.
  private static <T> Optional<String> ask(
      Checker<T> checker, Graph graph, List<Output<?>> outputs) {
    try {
      Optional<String> witness =
          checker.check(graph, outputs.stream().map(output -> (T) output.value()).toList());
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

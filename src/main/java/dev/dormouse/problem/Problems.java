package dev.dormouse.problem;

import dev.dormouse.check.Checker;
import dev.dormouse.model.Algorithm;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;

/** Finds the problem that a user's algorithm is judged by. Internal. */
public final class Problems {
  private Problems() {}

  /** Its own checker; or else an MIS, if its outputs are of a type that says so. */
  public static Optional<Problem> guess(Algorithm<?> algorithm, FinishedRun run) {
    if (algorithm instanceof Checker<?> checker) {
      return Optional.of(new OwnProblem<>(checker));
    }
    List<Class<?>> types = outputTypes(algorithm, run);
    return Stream.of(GreedyMis.BY_PRIORITY, new Mis())
        .filter(problem -> types.stream().allMatch(problem::takes))
        .findFirst();
  }

  /** The types of the outputs. If no node has one, the class's declaration must tell. */
  private static List<Class<?>> outputTypes(Algorithm<?> algorithm, FinishedRun run) {
    List<Class<?>> seen =
        run.finished()
            .<Class<?>>mapToObj(vertex -> run.of(vertex).value().getClass())
            .distinct()
            .toList();
    if (!seen.isEmpty()) {
      return seen;
    }
    // In a graph of no vertices, any set is an MIS.
    return List.of(
        declaredOutput(algorithm)
            .orElse(run.graph().vertices() == 0 ? Boolean.class : Object.class));
  }

  /** The T of an {@code Algorithm<T>}, if its class says. That of a lambda does not. */
  public static Optional<Class<?>> declaredOutput(Algorithm<?> algorithm) {
    return Optional.ofNullable(
        TypeUtils.getRawType(Algorithm.class.getTypeParameters()[0], algorithm.getClass()));
  }
}

package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.engine.code.Foreign;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.TypeUtils;

/** Finds a problem by its name, or by an algorithm's outputs. Internal. */
public final class Problems {
  /** Those that a user can ask for. A new one needs only its class and its place here. */
  private static final List<Problem> NAMED =
      List.of(new Mis(), new MaximalMatching(), Colouring.BY_LARGEST_DEGREE, new Leader());

  private Problems() {}

  /** Their names. */
  public static List<String> names() {
    return NAMED.stream().map(Problem::label).toList();
  }

  /** The one of a name. */
  public static Problem named(String name) {
    return NAMED.stream()
        .filter(problem -> problem.label().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no problem " + name + ". " + Spelling.hint(name, names())));
  }

  /** A problem's checks, which fail at once if an output is of the wrong type. */
  public static CheckReport check(Problem problem, FinishedRun run) {
    return run.finished()
        .filter(vertex -> !problem.takes(run.of(vertex).value().getClass()))
        .mapToObj(
            vertex ->
                Witness.at(
                    run.graph(),
                    "The problem %s needs outputs of the type %s, and that of vertex %%s is %s."
                        .formatted(
                            problem.label(),
                            problem.takes(Boolean.class) ? "Boolean" : "Integer",
                            described(run.of(vertex).value())),
                    vertex))
        .findFirst()
        .map(why -> new CheckReport().failWithoutFaults(why))
        .orElseGet(() -> problem.check(run));
  }

  private static <T> String described(T output) {
    return output instanceof Foreign
        ? StringUtils.abbreviate(output.toString(), 60).replace("%", "%%")
        : "of the type " + output.getClass().getSimpleName();
  }

  /** An MIS, if an algorithm's outputs are of a type that says so. */
  public static Optional<Problem> guess(Algorithm<?> algorithm, FinishedRun run) {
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

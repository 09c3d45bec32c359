package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.check.Checker;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.UserFault;
import dev.dormouse.graph.Graph;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/**
 * A problem that a user's {@link Checker} defines.
 *
 * @param label whose checker it is
 * @param checker judges the outputs
 */
public record OwnProblem<T>(String label, Checker<T> checker) implements Problem {
  /** The label of a checker that the algorithm brings itself. */
  public static final String ITS_OWN = "its own checker";

  /** The name of the fact that counts the outputs that are true. */
  public static final String SET_SIZE = "setSize";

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
    if (run.execution().lacksOutputs()) {
      return report.skipCheck();
    }
    List<T> outputs = outputs(run);
    report.check(label, () -> ask(run.graph(), outputs, report));
    boolean choosesSet = !outputs.isEmpty() && outputs.get(0) instanceof Boolean;
    if (choosesSet && report.mis().isEmpty() && !report.has(SET_SIZE)) {
      report.fact(SET_SIZE, Collections.frequency(outputs, true));
    }
    return report;
  }

  @SuppressWarnings("unchecked") // See takes().
  private List<T> outputs(FinishedRun run) {
    // Python has one type of whole number, and its small ones come as an Integer.
    boolean widens =
        TypeUtils.getRawType(Checker.class.getTypeParameters()[0], checker.getClass())
            == Long.class;
    return run.finished()
        .mapToObj(vertex -> run.of(vertex).value())
        .map(value -> (T) (widens && value instanceof Integer small ? Long.valueOf(small) : value))
        .toList();
  }

  /** The checker's judgement. If it finds no fault, the report gets its facts. */
  private Optional<Failure> ask(Graph graph, List<T> outputs, CheckReport report) {
    try {
      Optional<String> witness = checker.check(graph, outputs);
      if (Optional.empty().equals(witness)) {
        return addFacts(checker.facts(graph, outputs), report);
      }
      return Optional.ofNullable(witness).isEmpty()
          ? checkerFailed("returned null; Optional.empty() stands for a right output")
          : witness.map(why -> new Failure(Kind.WRONG_OUTPUT, why, Witness.namedIn(why, graph)));
    } catch (OutOfMemoryError | EngineException machine) {
      throw machine;
    } catch (Throwable thrown) {
      return checkerFailed(UserFault.describe(thrown, checker.getClass()));
    }
  }

  private static Optional<Failure> checkerFailed(String how) {
    return Optional.of(Failure.of(Kind.CHECKER_FAILED, "The checker " + how + "."));
  }

  /** A figure that is not finite is left out, as one that this run does not have. */
  private static Optional<Failure> addFacts(
      @Nullable Map<String, ? extends Number> facts, CheckReport report) {
    if (facts == null) {
      return checkerFailed("returned null for its facts; Map.of() stands for none");
    }
    for (Map.Entry<String, Number> fact : new TreeMap<String, Number>(facts).entrySet()) {
      String name =
          report.has(fact.getKey())
              ? "checkers" + StringUtils.capitalize(fact.getKey())
              : fact.getKey();
      Number value = fact.getValue();
      if (value instanceof Long || value instanceof Integer) {
        report.fact(name, value.longValue());
      } else if (Double.isFinite(value.doubleValue())) {
        report.realFact(name, value.doubleValue());
      }
    }
    return Optional.empty();
  }
}

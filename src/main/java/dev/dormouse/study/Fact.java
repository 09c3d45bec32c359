package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import dev.dormouse.problem.OwnProblem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A figure that the outputs of some problems show, such as the number of colours. Marks and a
 * checker's own figures are facts too. Internal.
 *
 * @param name what {@code run --json} calls it
 */
public record Fact(String name) implements Measure, Comparable<Fact> {
  /** The size of the set that the outputs choose. */
  public static final Fact SET_SIZE = new Fact(OwnProblem.SET_SIZE);

  private static final String PREFIX = "fact_";
  private static final Pattern UNFIT_FOR_A_TABLE = Pattern.compile("[\\s\\p{Cntrl}|]+");

  /** The one that a run has under some name. */
  static Fact named(String name) {
    return new Fact(UNFIT_FOR_A_TABLE.matcher(name).replaceAll("_"));
  }

  /** The one that a column of {@code results.csv} holds, if it holds one. */
  public static Optional<Fact> inColumn(String column) {
    return column.startsWith(PREFIX)
        ? Optional.of(new Fact(column.substring(PREFIX.length())))
        : Optional.empty();
  }

  /** The facts of a run. */
  static Map<Measure, Number> of(Result run) {
    Map<Measure, Number> figures = new HashMap<>();
    run.misSize().ifPresent(size -> figures.put(SET_SIZE, size));
    run.facts().forEach((name, value) -> figures.put(named(name), value));
    run.realFacts().forEach((name, value) -> figures.put(named(name), value));
    return figures;
  }

  @Override
  public String label() {
    return name;
  }

  @Override
  public Unit unit() {
    return Unit.NUMBER;
  }

  @Override
  public String key() {
    return name;
  }

  @Override
  public String column() {
    return PREFIX + name;
  }

  @Override
  public int compareTo(Fact other) {
    return name.compareTo(other.name);
  }
}

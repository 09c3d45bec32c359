package dev.dormouse.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.problem.OwnProblem;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

  /**
   * The one that a run has under some name. Its spaces become underscores, unless that would make
   * it another one.
   *
   * @param spelt whether the algorithm's code has some word, which may be a mark in other runs
   */
  public static Fact named(String name, Result run, Predicate<String> spelt) {
    String plain = plain(name);
    boolean taken =
        !plain.equals(name)
            && (spelt.test(plain)
                || Stream.concat(run.facts().keySet().stream(), run.realFacts().keySet().stream())
                    .anyMatch(other -> !other.equals(name) && plain(other).equals(plain)));
    return new Fact(taken ? URLEncoder.encode(name, UTF_8) : plain);
  }

  private static String plain(String name) {
    return UNFIT_FOR_A_TABLE.matcher(name).replaceAll("_");
  }

  /** The one that a column of {@code results.csv} holds, if it holds one. */
  public static Optional<Fact> inColumn(String column) {
    return column.startsWith(PREFIX)
        ? Optional.of(new Fact(column.substring(PREFIX.length())))
        : Optional.empty();
  }

  /** The facts of a run. */
  public static Map<Measure, Number> of(Result run, Function<String, Fact> named) {
    Map<Measure, Number> figures = new HashMap<>();
    run.misSize().ifPresent(size -> figures.put(SET_SIZE, size));
    run.facts().forEach((name, value) -> figures.put(named.apply(name), value));
    run.realFacts().forEach((name, value) -> figures.put(named.apply(name), value));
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

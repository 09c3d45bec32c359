package dev.dormouse.experiment;

import dev.dormouse.graph.Distances;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A bound on a figure of every run, such as {@code awake_max <= 4*log2(n) + 4}. Internal.
 *
 * @param column the figure, as {@code results.csv} calls it
 * @param atMost false for a lower bound
 * @hidden
 */
public record Claim(String text, String column, boolean atMost, Formula bound) {
  private static final List<String> VARIABLES = List.of("n", "m", "Delta", "D", "N", "I");
  private static final Pattern FORM = Pattern.compile("([^<>=]*)([<>=]+)(.*)");

  /** A figure that is this close to its bound meets it, since both may be rounded. */
  private static final double ROUNDING = 1e-12;

  /**
   * A claim in a run that has its figure.
   *
   * @hidden
   */
  public record Judged(Claim claim, double value, double allowed) {
    /** Whether the figure is beyond its bound. */
    public boolean isBroken() {
      return (claim.atMost ? value - allowed : allowed - value) > ROUNDING * Math.abs(value);
    }

    @Override
    public String toString() {
      return "The claim %s is broken: %s is %s, where %s %s is allowed."
          .formatted(
              claim,
              claim.column,
              rounded(value),
              claim.atMost ? "at most" : "at least",
              rounded(allowed));
    }

    private static String rounded(double number) {
      MathContext digits = number == Math.rint(number) ? MathContext.UNLIMITED : new MathContext(6);
      return Double.isFinite(number)
          ? new BigDecimal(number, digits).stripTrailingZeros().toPlainString()
          : "" + number;
    }
  }

  static Claim parse(String text) {
    Matcher parts = FORM.matcher(text);
    try {
      if (!parts.matches() || !Set.of("<=", ">=").contains(parts.group(2))) {
        throw new InputException(
            (parts.matches() ? "'" + parts.group(2) + "' is not allowed. " : "")
                + "A claim is a figure, <= or >=, and a formula, as in awake_max <= 4*log2(n) + 4.");
      }
      return new Claim(
          text,
          Measure.column(parts.group(1).strip()),
          parts.group(2).equals("<="),
          new Formula(parts.group(3), VARIABLES));
    } catch (InputException e) {
      throw new InputException("In the claim '" + text + "': " + e.getMessage(), e);
    }
  }

  /** Those of a run's claims that can be judged. None can, under a forced tie. */
  static List<Judged> judgeAll(Result run) {
    List<Claim> made = Keys.CLAIMS.in(run.settings());
    return made.isEmpty()
            || !run.valid()
            || !isInClass(run)
            || Keys.TIE.in(run.settings()).isPresent()
        ? List.of()
        : made.stream().flatMap(claim -> claim.judge(run).stream()).toList();
  }

  /** A sentence on each claim that does not apply to a run. */
  public static List<String> unjudged(Result run) {
    List<Claim> made = Keys.CLAIMS.in(run.settings());
    boolean outside = !made.isEmpty() && !isInClass(run);
    List<String> notes = new ArrayList<>();
    for (Claim claim : made) {
      String start = "the claim " + claim + " was not judged, as the ";
      if (outside) {
        notes.add(start + "graph is not in the class " + Keys.ON.in(run.settings()));
      } else if (run.valid() && Measure.figure(run, claim.column).isEmpty()) {
        notes.add(start + "run has no " + claim.column);
      }
    }
    return notes;
  }

  private static boolean isInClass(Result run) {
    return Keys.ON.in(run.settings()).contains(run.input().graph());
  }

  /** Empty if the run lacks the figure, or the formula has no value there. */
  private Optional<Judged> judge(Result run) {
    return Measure.figure(run, column)
        .map(value -> new Judged(this, value, bound.at(name -> variable(name, run))))
        .filter(judged -> !Double.isNaN(judged.allowed));
  }

  private static double variable(String name, Result run) {
    Graph graph = run.input().graph();
    return switch (name) {
      case "n" -> graph.vertices();
      case "m" -> graph.edges();
      case "Delta" -> graph.maxDegree();
      case "D" -> Distances.diameter(graph);
      case "N" -> (double) run.network().sizeBound();
      default -> (double) run.network().idBound();
    };
  }

  @Override
  public String toString() {
    return text;
  }
}

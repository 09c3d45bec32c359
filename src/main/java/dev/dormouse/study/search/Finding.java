package dev.dormouse.study.search;

import dev.dormouse.ending.Ending;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Counter;
import dev.dormouse.experiment.Claim;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.run.ForcedTie;
import dev.dormouse.run.Run;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * How a trial went. Internal.
 *
 * @param ending how it ended, had nothing been claimed
 * @param cost what it cost, unless the run left no result, as after an endless loop
 * @param tie the tie that was forced, if one was
 * @param sizeBound N, as the nodes were told it
 * @param warnings what seems wrong with a user's code
 * @param graph with the nodes' IDs. It is kept only if the run may be shown as a counterexample
 */
public record Finding(
    Trial trial,
    Ending ending,
    int vertices,
    int edges,
    Optional<Cost> cost,
    Optional<ForcedTie> tie,
    long sizeBound,
    List<String> warnings,
    Optional<Graph> graph) {
  /**
   * A run's figures.
   *
   * @param awakeMax the awake rounds of the worst node
   * @param awakeSum those of all nodes
   * @param figure that of the setting {@code worst.of}
   */
  public record Cost(
      long awakeMax, long awakeSum, Optional<Double> figure, List<Claim.Judged> claims) {}

  /** That of a trial that has not been run. */
  static Finding planned(Trial trial, Graph graph, Optional<Run> run) {
    return new Finding(
        trial,
        Failure.of(Kind.NOT_MADE, ""),
        graph.vertices(),
        graph.edges(),
        Optional.empty(),
        run.flatMap(Run::tie),
        run.map(made -> made.network().sizeBound()).orElse(0L),
        run.map(Run::warnings).orElse(List.of()),
        Optional.of(run.map(made -> made.input().graph()).orElse(graph)));
  }

  Finding after(Result run) {
    Cost spent =
        new Cost(
            run.maxAwake(),
            run.execution().sum(Counter.AWAKE_ROUNDS),
            run.execution().finished()
                ? Measure.figure(run, Keys.WORST_OF.in(run.settings()))
                : Optional.empty(),
            run.claims());
    boolean shown = trial.twice() || run.ending().kind().isFault();
    return new Finding(
        trial,
        run.endingWithoutClaims(),
        vertices,
        edges,
        Optional.of(spent),
        tie,
        sizeBound,
        run.warnings(),
        graph.filter(wired -> shown));
  }

  /** The awake rounds of the worst node, or 0 if it has not run. */
  public long awakeMax() {
    return cost.map(Cost::awakeMax).orElse(0L);
  }

  /** The claims that it was held to. */
  Stream<Claim.Judged> claims() {
    return cost.stream().flatMap(spent -> spent.claims().stream());
  }

  /** The first of those that it broke. */
  public Optional<Claim.Judged> brokenClaim() {
    return claims().filter(Claim.Judged::isBroken).findFirst();
  }

  /** Whether it was made, and did not fail. */
  boolean passed() {
    return runs() > 0 && !failed();
  }

  Finding as(Failure other) {
    return new Finding(trial, other, vertices, edges, cost, tie, sizeBound, warnings, graph);
  }

  /** Which way it ended. */
  public Kind kind() {
    return ending.kind();
  }

  /** Whether the run came to an end, and so can be replayed. */
  public boolean hasRun() {
    return cost.isPresent();
  }

  boolean failed() {
    return kind().isFault();
  }

  boolean checkerNeverEnded() {
    return kind() == Kind.CHECKER_FAILED && !hasRun();
  }

  /** Whether it failed in a run that a seed repeats. */
  boolean isWrongRun() {
    return failed() && hasRun() && kind() != Kind.NOT_REPEATABLE;
  }

  /** Whether it failed, and not only by a tie that is too rare to count. */
  boolean isFault() {
    return failed() && tie.filter(this::isRare).isEmpty();
  }

  private boolean isRare(ForcedTie forced) {
    return forced.draw().choices().compareTo(squaredSizeBound()) >= 0;
  }

  private BigInteger squaredSizeBound() {
    return BigInteger.valueOf(sizeBound).pow(2);
  }

  /** What tied and from how many numbers, and whether that counts. */
  public Optional<String> tieText() {
    return tie.map(
        forced ->
            String.format(
                Locale.ROOT,
                "%s. That is %s N^2 = %,d numbers, so %s.",
                StringUtils.capitalize(forced.toString()),
                isRare(forced) ? "at least" : "fewer than",
                squaredSizeBound(),
                isRare(forced)
                    ? "such a tie is rare enough to be allowed"
                    : "a network of N nodes can meet such a tie by chance"));
  }

  /** How many runs it took. */
  int runs() {
    return !kind().counts() ? 0 : trial.twice() ? 2 : 1;
  }
}

package dev.dormouse.study.search;

import dev.dormouse.ending.Ending;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.run.ForcedTie;
import dev.dormouse.run.Run;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.lang3.StringUtils;

/**
 * How a trial went. Internal.
 *
 * @param awakeMax the awake rounds of the worst node, unless the run left no result, as after an
 *     endless loop
 * @param tie the tie that was forced, if one was
 * @param sizeBound N, as the nodes were told it
 * @param warnings what seems wrong with a user's code
 */
public record Finding(
    Trial trial,
    Ending ending,
    int vertices,
    int edges,
    OptionalLong awakeMax,
    Optional<ForcedTie> tie,
    long sizeBound,
    List<String> warnings) {
  /** That of a trial that has not been run. */
  static Finding planned(Trial trial, Graph graph, Optional<Run> run) {
    return new Finding(
        trial,
        Failure.of(Kind.NOT_MADE, ""),
        graph.vertices(),
        graph.edges(),
        OptionalLong.empty(),
        run.flatMap(Run::tie),
        run.map(made -> made.network().sizeBound()).orElse(0L),
        run.map(Run::warnings).orElse(List.of()));
  }

  Finding after(Result run) {
    return new Finding(
        trial,
        run.ending(),
        vertices,
        edges,
        OptionalLong.of(run.maxAwake()),
        tie,
        sizeBound,
        run.warnings());
  }

  Finding as(Failure other) {
    return new Finding(trial, other, vertices, edges, awakeMax, tie, sizeBound, warnings);
  }

  /** Which way it ended. */
  public Kind kind() {
    return ending.kind();
  }

  /** Whether the run came to an end, and so can be replayed. */
  public boolean hasRun() {
    return awakeMax.isPresent();
  }

  boolean failed() {
    return kind().isFault();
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

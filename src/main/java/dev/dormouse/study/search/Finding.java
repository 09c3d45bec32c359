package dev.dormouse.study.search;

import dev.dormouse.graph.Graph;
import dev.dormouse.run.ForcedTie;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * How a trial went. Internal.
 *
 * @param failure what is wrong, or why the trial was refused; otherwise empty
 * @param awakeMax the awake rounds of the worst node
 * @param tie the tie that was forced, if one was
 * @param sizeBound N, as the nodes were told it
 * @param warnings what seems wrong with a user's code
 */
public record Finding(
    Trial trial,
    Kind kind,
    String failure,
    int vertices,
    int edges,
    long awakeMax,
    Optional<ForcedTie> tie,
    long sizeBound,
    List<String> warnings) {
  /** The ways in which a trial can go. */
  public enum Kind {
    VERIFIED,
    /** No rule was broken, but nothing judged the outputs. */
    NOT_CHECKED,
    /** Faults that the user asked for made the output wrong. */
    DAMAGED,
    /** It was not run, as the settings do not allow its graph. */
    REFUSED,
    /** It was not run, as it is of no interest. */
    LEFT_OUT,
    WRONG,
    /** The code failed outside the nodes, as in a constructor, so there is no run to replay. */
    NO_RUN,
    /** The code computed for ever. */
    ENDLESS,
    NOT_REPEATABLE
  }

  /** That of a trial that gave no result. */
  static Finding without(Trial trial, Graph graph, Kind kind, String failure) {
    return new Finding(
        trial, kind, failure, graph.vertices(), graph.edges(), 0, Optional.empty(), 0, List.of());
  }

  Finding as(Kind other, String why) {
    return new Finding(trial, other, why, vertices, edges, awakeMax, tie, sizeBound, warnings);
  }

  /** Whether the run came to an end, and so can be replayed. */
  public boolean hasRun() {
    return kind != Kind.NO_RUN && kind != Kind.ENDLESS;
  }

  boolean failed() {
    return EnumSet.of(Kind.WRONG, Kind.NO_RUN, Kind.ENDLESS, Kind.NOT_REPEATABLE).contains(kind);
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
    return kind == Kind.REFUSED || kind == Kind.LEFT_OUT ? 0 : trial.twice() ? 2 : 1;
  }
}

package dev.dormouse.graph.read.table;

import it.unimi.dsi.fastutil.doubles.Double2LongMap;
import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Finds a value that a matrix may hold to say "no edge", such as −1 or 9999: one that fills many
 * cells, and lies far from all others.
 */
final class Outlier {
  /** Many cells are this share of them all, and at least two pairs, or one pair of −1. */
  private static final double MANY = 0.05;

  /** Weights such as 1, 2 and 3 are not this many times as large as each other. */
  private static final double FAR_LARGER = 4;

  /** A weakest signal, such as −100 dBm, is at least this far from 0. */
  private static final double LEAST_FLOOR = 50;

  /** It fills at least this share of the cells. */
  private static final double FLOOR_SHARE = 0.25;

  /** Radios seldom measure more than this, in dBm. */
  private static final double STRONGEST_SIGNAL = -10;

  /** People mark a missing link with 99, or with a larger number. */
  private static final double LEAST_MARK = 99;

  private final Double2LongMap counts = new Double2LongOpenHashMap();
  private long cells;

  void count(double value) {
    counts.mergeLong(value, 1, Long::sum);
    cells++;
  }

  /** The least or the largest value, if it is such a one. */
  OptionalDouble find() {
    double[] values = counts.keySet().doubleStream().filter(Double::isFinite).sorted().toArray();
    int last = values.length - 1;
    if (last < 1) {
      return OptionalDouble.empty();
    }
    return IntStream.of(0, last)
        .filter(end -> counts.get(values[end]) >= Math.max(values[end] == -1 ? 2 : 4, MANY * cells))
        .filter(
            end ->
                isFloor(values[end])
                    || (end == 0
                        ? isFar(values[0], values[1], values[last], last)
                        : isFar(values[last], values[last - 1], values[0], last)))
        .mapToDouble(end -> values[end])
        .findFirst();
  }

  /**
   * A signal strength of −100 may lie close to the weakest links, but measured values seldom repeat
   * so often.
   */
  private boolean isFloor(double value) {
    long most = counts.get(value);
    return Math.abs(value) >= LEAST_FLOOR
        && counts.size() > 2
        && most >= FLOOR_SHARE * cells
        && counts.values().longStream().filter(count -> 2 * count > most).count() == 1;
  }

  private static boolean isFar(double value, double nearest, double farthest, int others) {
    boolean onlyNegative = value < 0 && nearest > 0;
    boolean outward = Math.abs(value) > Math.abs(nearest);
    boolean beyondAGap =
        others > 1
            && Math.abs(value) >= LEAST_MARK
            && Math.abs(value - nearest) > Math.abs(nearest - farthest) / 2;
    // Among signal strengths, −1 would be by far the strongest.
    boolean aboveSignals = value == -1 && nearest <= STRONGEST_SIGNAL;
    return onlyNegative
        || aboveSignals
        || (outward && (beyondAGap || Math.abs(value) >= FAR_LARGER * Math.abs(nearest)));
  }
}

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
  /** Many cells are this share of them all, and at least two pairs. */
  private static final double MANY = 0.05;

  /** Weights such as 1, 2 and 3 are not this many times as large as each other. */
  private static final double FAR_LARGER = 4;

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
    return Math.abs(value) >= 50
        && counts.size() > 2
        && 4 * most >= cells
        && counts.values().longStream().filter(count -> 2 * count > most).count() == 1;
  }

  private static boolean isFar(double value, double nearest, double farthest, int others) {
    boolean onlyNegative = value < 0 && nearest > 0;
    boolean outward = Math.abs(value) > Math.abs(nearest);
    boolean beyondAGap =
        others > 1
            && Math.abs(value) >= 99
            && Math.abs(value - nearest) > Math.abs(nearest - farthest) / 2;
    return onlyNegative
        || (outward && (beyondAGap || Math.abs(value) >= FAR_LARGER * Math.abs(nearest)));
  }
}

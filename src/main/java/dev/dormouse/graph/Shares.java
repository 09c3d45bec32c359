package dev.dormouse.graph;

import java.util.stream.DoubleStream;

/**
 * Tells whether some shares, such as deliveries or charges, are written from 0 to 1 or in percent.
 * Internal.
 */
public final class Shares {
  /**
   * Values that all stay below this are more likely something else, such as costs or shares with a
   * slip.
   */
  private static final double LEAST_BEST_PERCENT = 10;

  private Shares() {}

  /**
   * Values over 1 are percent if their column's name says so; or if most of those above 0 are over
   * 1, and the largest is a likely percentage. A value over 100 is then the caller's to refuse.
   */
  public static boolean arePercent(String name, double[] values) {
    long overOne = DoubleStream.of(values).filter(value -> value > 1).count();
    if (saysPercent(name)) {
      return overOne > 0;
    }
    return 2 * overOne >= DoubleStream.of(values).filter(value -> value > 0).count()
        && DoubleStream.of(values).anyMatch(value -> value >= LEAST_BEST_PERCENT);
  }

  /**
   * Whether some links' values look like costs, although their name does not say percent. A cost
   * such as ETX is at least 1, and is large only for a few bad links.
   */
  public static boolean mayBeCosts(String name, double[] values) {
    return !saysPercent(name)
        && DoubleStream.of(values).allMatch(value -> value >= 1)
        && 2 * DoubleStream.of(values).filter(value -> value < LEAST_BEST_PERCENT).count()
            > values.length;
  }

  private static boolean saysPercent(String name) {
    return name.matches("(?i).*(percent|pct|%).*");
  }
}

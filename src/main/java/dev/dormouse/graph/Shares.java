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
    if (name.matches("(?i).*(percent|pct|%).*")) {
      return overOne > 0;
    }
    return 2 * overOne >= DoubleStream.of(values).filter(value -> value > 0).count()
        && DoubleStream.of(values).anyMatch(value -> value >= LEAST_BEST_PERCENT);
  }
}

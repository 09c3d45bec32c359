package dev.dormouse.model;

import java.util.Map;

/**
 * What every node knows of the network before round 1.
 *
 * @param sizeBound N, an upper bound on the number of nodes
 * @param idBound I: given IDs lie in [1, I]
 * @param bitLimit the most bits that one message may have
 * @param parameters the numbers under {@code parameters} in the settings, for your own algorithm
 */
public record Network(long sizeBound, long idBound, int bitLimit, Map<String, Double> parameters) {

  private static final long LARGEST_RANGE = 1L << 62;

  /** Keeps an unchangeable copy of the parameters. */
  public Network {
    parameters = Map.copyOf(parameters);
  }

  /** ⌈log₂ x⌉, for x ≥ 1. */
  public static int ceilLog2(long x) {
    return Long.SIZE - Long.numberOfLeadingZeros(x - 1);
  }

  /** N³, or 2⁶² if that is less: a range from which random IDs and priorities rarely collide. */
  public long randomRange() {
    return 3 * ceilLog2(sizeBound) > 62 ? LARGEST_RANGE : sizeBound * sizeBound * sizeBound;
  }
}

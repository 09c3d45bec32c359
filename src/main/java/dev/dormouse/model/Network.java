package dev.dormouse.model;

import java.util.Map;

/**
 * What every node knows of the network before round 1.
 *
 * @param sizeBound N, an upper bound on the number of nodes
 * @param idBound I: given IDs lie in [1, I]. Anonymous nodes are told N here, unless {@code
 *     ids.bound} is set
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

  /**
   * A range from which random IDs and priorities rarely collide: N³ for N up to 2²⁰, and 2⁶² above
   * that.
   */
  public long randomRange() {
    return 3 * ceilLog2(sizeBound) > 62 ? LARGEST_RANGE : sizeBound * sizeBound * sizeBound;
  }
}

package dev.dormouse.graph;

import java.util.random.RandomGenerator;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. Internal.
 *
 * <p>Bounded draws are defined here, and not left to the JDK, so that a seed means the same on
 * every Java version.
 */
public final class SplitMix implements RandomGenerator {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  /** Streams that are not a vertex's have negative numbers. */
  public static final long GRAPH_STREAM = -1;

  public static final long ID_STREAM = -2;

  public static final long PARTITION_STREAM = -3;
  public static final long PORT_STREAM = -4;
  public static final long WEIGHT_STREAM = -5;
  public static final long CRASH_STREAM = -6;
  public static final long PERIOD_STREAM = -7;
  public static final long SEARCH_STREAM = -8;
  public static final long SOURCE_STREAM = -9;

  /** The first of a stream for each copy of a message, counting down. */
  public static final long LOSS_STREAM = -1000;

  private long state;

  /** One of a seed's independent streams. */
  public SplitMix(long seed, long stream) {
    state = mix(mix(seed + GAMMA) + mix(stream * GAMMA + 1));
  }

  /** A number in [0, 1) that is a pure function of a seed, a stream and two keys. */
  public static double uniform(long seed, long stream, long key, long otherKey) {
    long state = mix(mix(seed + GAMMA) + mix(stream * GAMMA + 1));
    return (mix(mix(state + key * GAMMA) + otherKey * GAMMA) >>> 11) * 0x1.0p-53;
  }

  /** All that its next numbers depend on. */
  public long state() {
    return state;
  }

  /** Goes on from where another copy of this stream has come to. */
  public void resume(long reached) {
    state = reached;
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  @Override
  public long nextLong(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("The bound must be positive, not " + bound + ".");
    }
    long mask = -1L >>> Long.numberOfLeadingZeros((bound - 1) | 1);
    long drawn;
    do {
      drawn = nextLong() & mask;
    } while (drawn >= bound);
    return drawn;
  }

  @Override
  public long nextLong(long origin, long bound) {
    if (origin >= bound) {
      throw new IllegalArgumentException(
          "The bound " + bound + " must be above the origin " + origin + ".");
    } else if (bound - origin > 0) {
      return origin + nextLong(bound - origin);
    }
    // The range's width overflows, so it holds at least half of all values.
    long drawn;
    do {
      drawn = nextLong();
    } while (drawn < origin || drawn >= bound);
    return drawn;
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) nextLong(origin, bound);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }
}

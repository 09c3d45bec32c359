package dev.dormouse.algorithm.mis;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * How Awake-MIS's nodes draw their batches (Section 6).
 *
 * <p>Group i has probability factor · 2ⁱ · log₂ N / N, or what is left if that is less, and the
 * groups stop there. Each group is split evenly into 2Δ′ batches.
 */
public final class Batches {
  private final double[] cumulative;
  private final int perGroup;

  /** The batches for a bound N, where the paper's factor is 10. */
  public Batches(long sizeBound, double factor, int perGroup) {
    List<Double> sums = new ArrayList<>();
    double share =
        factor * Math.max(1, StrictMath.log((double) sizeBound) / StrictMath.log(2)) / sizeBound;
    for (double sum = 0; sum < 1; ) {
      share *= 2;
      sum = Math.min(1, sum + share);
      sums.add(sum);
    }
    this.cumulative = sums.stream().mapToDouble(Double::doubleValue).toArray();
    this.perGroup = perGroup;
  }

  /** The proof's 2Δ′, with Δ′ = 9 ln N⁴. */
  public static int provedPerGroup(long sizeBound) {
    return 2 * (int) Math.ceil(36 * StrictMath.log((double) sizeBound));
  }

  /** The proof's n′ = 6 ln(N / ε), with ε = N⁻³. */
  public static int provedComponentBound(long sizeBound) {
    return (int) Math.ceil(24 * StrictMath.log((double) sizeBound));
  }

  /** ℓ, the number of groups. */
  public int groups() {
    return cumulative.length;
  }

  /** The number of batches in all. */
  public long count() {
    return (long) groups() * perGroup;
  }

  /** The probability that a node is in one of the groups 1 to i. */
  public double shareUpTo(int group) {
    return cumulative[group - 1];
  }

  /** The group, from 1, of a batch. */
  public int groupOf(long batch) {
    return (int) ((batch - 1) / perGroup) + 1;
  }

  /** g(i, j), from 1, for a freshly drawn pair. */
  long draw(RandomGenerator random) {
    double point = random.nextDouble();
    int group = 0;
    while (point >= cumulative[group]) {
      group++;
    }
    return (long) group * perGroup + random.nextInt(perGroup) + 1;
  }
}

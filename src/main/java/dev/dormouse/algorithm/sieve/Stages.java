package dev.dormouse.algorithm.sieve;

import dev.dormouse.model.Network;
import java.util.random.RandomGenerator;

/**
 * The sieve's turns: S stages of R turns each, and one last turn. In stage i, from 0, a node that
 * has no turn yet takes each with the chance 1 − e^(−1/2D), where D = N / 2ⁱ.
 *
 * @param sizeBound N
 * @param turnsPerStage R
 */
public record Stages(long sizeBound, long turnsPerStage) {
  private static int count(long sizeBound) {
    return Network.ceilLog2(sizeBound) + 1;
  }

  /** S. The last turn stands for one more stage, with the number S. */
  public int count() {
    return count(sizeBound);
  }

  /** The R of the proof. */
  public static long provedTurnsPerStage(long sizeBound) {
    return (long)
        Math.ceil(21 * StrictMath.log((double) sizeBound) + 7 * StrictMath.log(count(sizeBound)));
  }

  /** The proof's bound on a node's neighbours that are left. */
  public int leftDegreeBound() {
    return (int) Math.ceil(8 * StrictMath.log((double) sizeBound));
  }

  /** D, the proof's bound on a live node's live, waiting neighbours when a stage starts. */
  public double degreeBound(int stage) {
    return Math.scalb((double) sizeBound, -stage);
  }

  /** The first turn of a stage. Turns count from 1. */
  public long firstTurn(int stage) {
    return 1 + stage * turnsPerStage;
  }

  long lastTurn() {
    return firstTurn(count());
  }

  /** One exponential draw stands for the tosses of all turns: each turn uses up 1/2D of it. */
  long draw(RandomGenerator random) {
    double rest = -StrictMath.log1p(-random.nextDouble());
    for (int stage = 0; stage < count(); stage++) {
      double turns = rest * 2 * degreeBound(stage);
      if (turns < turnsPerStage) {
        return firstTurn(stage) + (long) turns;
      }
      rest = Math.max(0, rest - turnsPerStage / (2 * degreeBound(stage)));
    }
    return lastTurn();
  }
}

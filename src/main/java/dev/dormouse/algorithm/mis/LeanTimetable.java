package dev.dormouse.algorithm.mis;

import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import java.util.Arrays;

/**
 * When the node with a priority has its turn in {@link LeanMis}.
 *
 * <p>The priorities are cut into batches whose upper ends grow geometrically, and each batch into
 * equal slots. A batch has a communication round and then its slots. A slot has some rounds for
 * ties, and then one in which its new members speak.
 */
public final class LeanTimetable {
  private final long[] ends;
  private final int slots;
  private final int tieRounds;

  /**
   * A timetable for priorities below {@link Network#randomRange()}.
   *
   * @param head about how many of N nodes come in the first few batches, which double in size. They
   *     are too few to be unlucky, so fine batches would be wasted on them
   */
  public LeanTimetable(Network network, int batches, int head, int slots, int tieRounds) {
    this.slots = slots;
    this.tieRounds = tieRounds;
    ends = new long[batches + 1];
    int doubling = Math.min(Network.ceilLog2(head) + 1, (batches + 3) / 4);
    double headShare = Math.min((double) head / network.sizeBound(), 0.25);
    for (int batch = 1; batch < batches; batch++) {
      double share =
          batch <= doubling
              ? Math.scalb(headShare, batch - doubling)
              : StrictMath.pow(headShare, (double) (batches - batch) / (batches - doubling));
      ends[batch] = Math.max(ends[batch - 1] + 1, (long) (share * network.randomRange()));
    }
    ends[batches] = network.randomRange();
  }

  VirtualTree tree() {
    return new VirtualTree(ends.length - 1L);
  }

  void show(Node node, int batch) {
    tree().show(node, batch, communicationRound(1), communicationRound(2) - communicationRound(1));
  }

  /** The batch, from 1. */
  int batch(long priority) {
    int found = Arrays.binarySearch(ends, priority);
    return found >= 0 ? found + 1 : -found - 1;
  }

  long communicationRound(long batch) {
    return 1 + (batch - 1) * (1 + slots * (tieRounds + 1L));
  }

  /** The first round of a priority's slot. */
  long tieRound(long priority) {
    int batch = batch(priority);
    long slotWidth = (ends[batch] - ends[batch - 1] - 1) / slots + 1;
    return communicationRound(batch)
        + 1
        + (priority - ends[batch - 1]) / slotWidth * (tieRounds + 1L);
  }

  /** The last round of a priority's slot. */
  long speakingRound(long priority) {
    return tieRound(priority) + tieRounds;
  }

  /** The first round after all batches. */
  long overtime() {
    return communicationRound(ends.length);
  }
}

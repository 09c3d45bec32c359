package dev.dormouse.algorithm.mis;

import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import java.util.stream.IntStream;

/**
 * The virtual binary tree B*([1, i]) of Section 5.1, whose leaves are turns.
 *
 * <p>The communication set Sₖ holds the labels, up to i, of the proper ancestors of leaf k. For any
 * k &lt; k′, some r in both sets has k &lt; r ≤ k′. So if every node is awake in the turns of its
 * set, each hears from all earlier neighbours by its own turn, at a cost of ⌈log₂ i⌉ + 1 turns.
 *
 * @param turns i, the number of turns
 */
public record VirtualTree(long turns) {
  /** What {@link #next} returns when there is no later turn. */
  public static final long NONE = Long.MAX_VALUE;

  /** ⌈log₂ i⌉, which no communication set's size exceeds. */
  public int depth() {
    return Network.ceilLog2(turns);
  }

  /** Sₖ, ascending. */
  public long[] communicationSet(long k) {
    return IntStream.rangeClosed(1, depth())
        .mapToLong(height -> ancestor(k, height))
        .filter(label -> label <= turns)
        .sorted()
        .toArray();
  }

  /** The first turn after {@code after} that is k itself or in Sₖ. */
  public long next(long k, long after) {
    long next = k > after ? k : NONE;
    for (int height = depth(); height >= 1; height--) {
      long label = ancestor(k, height);
      if (label > after && label <= turns) {
        next = Math.min(next, label);
      }
    }
    return next;
  }

  /**
   * The one turn r in the sets of two different turns with the earlier &lt; r ≤ the later: their
   * lowest common ancestor.
   */
  public long meeting(long one, long other) {
    return ancestor(one, Long.SIZE - Long.numberOfLeadingZeros((one - 1) ^ (other - 1)));
  }

  /**
   * Has a replay draw this tree for a node with turn k. Turn 1 is in {@code firstRound}, and each
   * further one {@code spacing} rounds later.
   */
  public void show(Node node, long k, long firstRound, long spacing) {
    node.note("dormouse.tree turns", turns);
    node.note("dormouse.tree turn", k);
    node.note("dormouse.tree first", firstRound);
    node.note("dormouse.tree spacing", spacing);
  }

  /** An inner node's label is that of the first leaf in its right subtree. */
  private static long ancestor(long k, int height) {
    return ((k - 1) >> height << height) + (1L << (height - 1)) + 1;
  }
}

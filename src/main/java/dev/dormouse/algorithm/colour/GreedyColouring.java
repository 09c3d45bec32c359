package dev.dormouse.algorithm.colour;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.BitSet;

/**
 * A deterministic (Δ + 1)-colouring in O(log Δ + log* I) awake rounds. In its turn a node takes the
 * least colour, from 0, that no earlier neighbour has.
 */
public final class GreedyColouring extends OverColours<Integer> {
  record Taken(int colour) implements Message {}

  /** The algorithm after a reduction. */
  public GreedyColouring(Linial linial) {
    super(linial);
  }

  @Override
  Step<Integer> choose(Node node, long turn) {
    node.enter("greedy colours");
    tree.show(node, turn, linial.rounds() + 1L, 1);
    return node.degree() == 0 ? done(0) : listen(turn, 0, new BitSet());
  }

  private Step<Integer> listen(long own, long after, BitSet taken) {
    if (after == own) {
      return tell(own, own, taken.nextClearBit(0));
    }
    long turn = tree.next(own, after);
    return awakeAt(linial.rounds() + turn)
        .listen(Taken.class)
        .then(
            heard -> {
              heard.stream().forEach(other -> taken.set(other.colour()));
              return listen(own, turn, taken);
            });
  }

  private Step<Integer> tell(long own, long after, int colour) {
    long turn = tree.next(own, after);
    return turn == VirtualTree.NONE
        ? done(colour)
        : awakeAt(linial.rounds() + turn)
            .sendAll(new Taken(colour))
            .then(unread -> tell(own, turn, colour));
  }
}

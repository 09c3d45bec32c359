package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Greedy MIS over the turns of a virtual tree: how a node hears from earlier turns and speaks to
 * later ones. VT-MIS gives each node a turn, and Awake-MIS each batch.
 *
 * @param tree the turns, of which the first is in round 1
 * @param spacing the rounds from one turn to the next
 */
record Turns(VirtualTree tree, long spacing) {
  long round(long turn) {
    return Math.addExact(1, Math.multiplyExact(turn - 1, spacing));
  }

  /** Each turn but the first is in its own communication set. */
  int awakeBound() {
    return tree.depth() + 1;
  }

  /** Listens up to and in its own turn. Ends with true, at once, if a neighbour has joined. */
  Step<Boolean> isDominated(Node node, long own) {
    tree.show(node, own, 1, spacing);
    return listen(own, tree.next(own, 0));
  }

  private Step<Boolean> listen(long own, long turn) {
    return awakeAt(round(turn))
        .listen(Joined.class)
        .then(
            joined ->
                joined.isEmpty() && turn < own
                    ? listen(own, tree.next(own, turn))
                    : done(!joined.isEmpty()));
  }

  /** Tells the later turns that this node has joined, and ends with a result. */
  <T> Step<T> announce(long own, Ports audience, T result) {
    return audience.isEmpty() ? done(result) : announce(own, own, audience, result);
  }

  private <T> Step<T> announce(long own, long after, Ports audience, T result) {
    long turn = tree.next(own, after);
    return turn == VirtualTree.NONE
        ? done(result)
        : awakeAt(round(turn))
            .send(audience, Joined.JOINED)
            .then(unread -> announce(own, turn, audience, result));
  }
}

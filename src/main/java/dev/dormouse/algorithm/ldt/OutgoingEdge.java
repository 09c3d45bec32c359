package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;

/**
 * Stages 1, 2(a) and 2(b): each fragment finds its minimum outgoing edge, which leads to its parent
 * fragment. Where two fragments choose the same edge, the one with the smaller ID has no parent.
 */
final class OutgoingEdge {
  enum Choice implements Message {
    MY_OUTGOING_EDGE
  }

  static final int BLOCKS = 2;
  static final int AWAKE = 2 * Ldt.SWEEP_AWAKE + 1;

  private OutgoingEdge() {}

  /**
   * Chooses among some of the edges that leave the fragment, and ends empty if none does. Leaves
   * the second block's upward rounds unused.
   */
  static Step<Optional<Fragment>> choose(
      Ldt tree, Peers peers, Inbox<FragmentId> adjacent, Ports candidates, Block at) {
    Ports outside = outside(tree, adjacent);
    Block second = at.plus(1);
    return tree.upcastMin(at, EdgeId.class, peers.leastEdge(candidates))
        .then(least -> tree.broadcast(second, EdgeId.class, least))
        .then(
            chosen -> {
              if (chosen.isEmpty()) {
                return done(Optional.empty());
              }
              Ports outgoing = peers.portOf(chosen.get(), outside);
              return Ldt.transmitAdjacent(second, outgoing, Choice.MY_OUTGOING_EDGE, outside)
                  .map(in -> Optional.of(orient(tree, peers, adjacent, outgoing, in.ports())));
            });
  }

  static Ports outside(Ldt tree, Inbox<FragmentId> adjacent) {
    return adjacent.ports(fragment -> fragment.id() != tree.rootId());
  }

  private static Fragment orient(
      Ldt tree, Peers peers, Inbox<FragmentId> adjacent, Ports outgoing, Ports incoming) {
    Ports larger = adjacent.ports(fragment -> fragment.id() > tree.rootId());
    Ports toParent = outgoing.without(incoming.filter(larger::contains));
    return new Fragment(tree, peers, adjacent, outgoing, toParent, incoming);
  }
}

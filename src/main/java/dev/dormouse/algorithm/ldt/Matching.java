package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;

/**
 * Stage 2(d): a maximal matching of fragments, with a stage for each colour.
 *
 * <p>In its own colour's stage a free fragment picks a free child. In its parent's stage it says
 * whether it is free and hears whether it was picked. It sleeps through all other stages, so the
 * number of colours costs rounds but no awake rounds.
 */
final class Matching {
  static final int AWAKE = 4 * Ldt.SWEEP_AWAKE + 4;
  private static final int BLOCKS_PER_STAGE = 2;

  // With a type for each, neither takes a bit to tell it from the other.
  enum Free implements Message {
    FREE
  }

  enum Picked implements Message {
    PICKED
  }

  private Matching() {}

  static int blocks(int palette) {
    return BLOCKS_PER_STAGE * palette;
  }

  /** Every node of a fragment ends with whether the fragment picked a child. */
  static Step<Boolean> match(Fragment fragment, ColeVishkin.Colours colours, Block at) {
    Block own = at.plus(BLOCKS_PER_STAGE * colours.own());
    if (colours.parent() == ColeVishkin.NO_PARENT || colours.parent() == colours.own()) {
      return pick(fragment, own);
    }
    Block parents = at.plus(BLOCKS_PER_STAGE * colours.parent());
    if (colours.own() < colours.parent()) {
      return pick(fragment, own)
          .then(picked -> picked ? done(true) : offer(fragment, parents).map(taken -> false));
    }
    return offer(fragment, parents)
        .then(taken -> fragment.tree().broadcast(own, Picked.class, taken))
        .then(taken -> taken.isPresent() ? done(false) : pick(fragment, own));
  }

  private static Step<Boolean> pick(Fragment fragment, Block at) {
    Ldt tree = fragment.tree();
    Block second = at.plus(1);
    return Ldt.transmitAdjacent(at, Ports.NONE, Free.FREE, fragment.toChildren())
        .then(
            free ->
                tree.upcastMin(
                        at, EdgeId.class, fragment.peers().leastEdge(peersOf(fragment, free)))
                    .then(least -> tree.broadcast(second, EdgeId.class, least)))
        .then(
            edge -> {
              if (edge.isEmpty()) {
                return done(false);
              }
              Ports child = fragment.peers().portOf(edge.get(), fragment.toChildren());
              return Ldt.transmitAdjacent(second, child, Picked.PICKED, Ports.NONE).map(in -> true);
            });
  }

  private static Ports peersOf(Fragment fragment, Inbox<Free> free) {
    return free.ports().filter(fragment.toChildren()::contains);
  }

  /** The fragment's root ends with a signal if the parent picked this fragment. */
  private static Step<Optional<Picked>> offer(Fragment fragment, Block at) {
    Block second = at.plus(1);
    return Ldt.transmitAdjacent(at, fragment.toParent(), Free.FREE, Ports.NONE)
        .then(in -> Ldt.transmitAdjacent(second, Ports.NONE, Picked.PICKED, fragment.toParent()))
        .then(in -> fragment.tree().upcastMin(second, Picked.class, in.stream().findFirst()));
  }
}

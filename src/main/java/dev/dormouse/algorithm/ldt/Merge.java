package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Comparator;
import java.util.Optional;

/**
 * Stages 2(e), 2(f) and 3: joins each small tree of fragments into one LDT, rooted at the root of
 * its fragment with the smallest ID.
 *
 * <p>A fragment that picked no child was picked by its parent or is unmatched. Either way its own
 * outgoing edge joins the forest F; for an unmatched root of Tᵢ that edge leads to a child. An
 * unmatched fragment thus hangs on a matched one, and a tree of F has diameter at most 3.
 */
final class Merge {
  private static final int DIAMETER = 3;

  static final int BLOCKS = 2 * DIAMETER + 1;
  static final int AWAKE = 2 * DIAMETER * (2 * Ldt.SWEEP_AWAKE + 1);

  enum Link implements Message {
    MERGE_ALONG_THIS_EDGE
  }

  /** The merged tree's ID, and the receiver's depth in it. */
  record Adopt(long rootId, int depth) implements Message {}

  /** A node's tree, whether that is the merged one yet, and the edges of F it has not yet used. */
  private record Progress(Ldt tree, boolean merged, Ports links) {}

  private Merge() {}

  static Step<Ldt> merge(Fragment fragment, boolean pickedChild, Block at) {
    Ports own = pickedChild ? Ports.NONE : fragment.outgoing();
    Block waves = at.plus(DIAMETER);
    return Ldt.transmitAdjacent(at, own, Link.MERGE_ALONG_THIS_EDGE, fragment.incoming())
        .map(in -> own.with(in.ports()))
        .then(
            links ->
                isCore(fragment, links, at).map(core -> new Progress(fragment.tree(), core, links)))
        .then(start -> Step.repeat(DIAMETER, start, (i, now) -> wave(now, waves.plus(i))))
        .map(Progress::tree);
  }

  /** Stage 3(a): spreads the smallest ID along F. The first hop is known from Stage 1. */
  private static Step<Boolean> isCore(Fragment fragment, Ports links, Block at) {
    Ldt tree = fragment.tree();
    FragmentId own = new FragmentId(tree.rootId());
    return agree(tree, own, fragment.leastIdAcross(links), at)
        .then(
            first ->
                Step.repeat(
                    DIAMETER - 1, first, (i, least) -> hop(tree, links, least, at.plus(i + 1L))))
        .map(own::equals);
  }

  private static Step<FragmentId> hop(Ldt tree, Ports links, FragmentId least, Block at) {
    return Ldt.transmitAdjacent(at, links, least, links)
        .then(in -> agree(tree, least, in.stream().min(Comparator.naturalOrder()), at));
  }

  /** Tells the whole fragment of an ID below {@code least} that any of its nodes has heard. */
  private static Step<FragmentId> agree(
      Ldt tree, FragmentId least, Optional<FragmentId> heard, Block at) {
    return tree.upcastMin(at, FragmentId.class, heard.filter(id -> id.compareTo(least) < 0))
        .then(lower -> tree.broadcast(at.plus(1), FragmentId.class, lower))
        .map(lower -> lower.orElse(least));
  }

  /** Stage 3(b): the merged part takes in the fragments adjacent to it in F. */
  private static Step<Progress> wave(Progress now, Block at) {
    Ldt tree = now.tree();
    if (now.merged()) {
      Ldt grown =
          new Ldt(tree.rootId(), tree.depth(), tree.parent(), tree.children().with(now.links()));
      return Ldt.transmitAdjacent(at, now.links(), below(tree), Ports.NONE)
          .map(in -> new Progress(grown, true, Ports.NONE));
    }
    return Ldt.transmitAdjacent(at, Ports.NONE, below(tree), now.links())
        .then(across -> across.isEmpty() ? tree.hearChildren(at, Adopt.class) : done(across))
        .then(offer -> offer.isEmpty() ? awaitParent(now, at) : turnOver(now, offer, at));
  }

  /** On the path from the entry node to the old root, the old parent becomes a child. */
  private static Step<Progress> turnOver(Progress now, Inbox<Adopt> offer, Block at) {
    Ldt old = now.tree();
    Ports parent = Ports.of(offer.ports().get(0));
    Adopt place = offer.stream().findFirst().orElseThrow();
    Ports kept = old.children().without(parent);
    Ldt tree = new Ldt(place.rootId(), place.depth(), parent, kept.with(old.parent()));
    Progress merged = new Progress(tree, true, now.links().without(parent));
    return old.tellParent(at, below(tree), merged)
        .then(same -> tellChildren(old, kept, merged, at));
  }

  /** Off that path a node keeps its parent and its children, and only its labels change. */
  private static Step<Progress> awaitParent(Progress now, Block at) {
    Ldt old = now.tree();
    return old.hearParent(at.plus(1), Adopt.class, Optional.empty())
        .then(
            place -> {
              if (place.isEmpty()) {
                return done(now);
              }
              Ldt tree =
                  new Ldt(place.get().rootId(), place.get().depth(), old.parent(), old.children());
              return tellChildren(old, old.children(), new Progress(tree, true, now.links()), at);
            });
  }

  private static Step<Progress> tellChildren(Ldt old, Ports children, Progress merged, Block at) {
    return children.isEmpty()
        ? done(merged)
        : awakeAt(at.plus(1).downSend(old.depth()))
            .send(children, below(merged.tree()))
            .thenDone(merged);
  }

  private static Adopt below(Ldt tree) {
    return new Adopt(tree.rootId(), tree.depth() + 1);
  }
}

package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;

/**
 * LDT-Construct-Round (Appendix A.2) and LDT-Construct-Awake: an LDT on each component of at most
 * n′ nodes with distinct IDs in [1, I].
 *
 * <p>Every phase at least doubles every fragment, so ⌊log₂ n′⌋ phases leave one. The two
 * constructions differ only in how far they reduce the colours. Reducing to six is the paper's
 * LDT-Construct-Round: O(log n′ log* I) awake. Stopping after one step is our own way to meet what
 * the paper states of LDT-Construct-Awake: O(log n′) awake, in O(n′ log n′ log I) rounds.
 */
public final class Construction {
  /**
   * The reason to give up with when {@link #build} ends empty. A node cannot tell these causes
   * apart.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public static final String NO_TREE =
      "its component has more nodes than the component-bound setting allows, or equal IDs or faults broke its tree";

  private final int componentBound;
  private final ColeVishkin colouring;
  private final boolean weighted;

  /**
   * What weights are multiplied by, so that the edges to keep are the lightest. It is 0 if weights
   * play no part.
   */
  private final int sign;

  private Construction(int componentBound, ColeVishkin colouring, int sign) {
    this.weighted = sign != 0;
    this.sign = sign;
    this.componentBound = componentBound;
    this.colouring = colouring;
  }

  /** LDT-Construct-Awake. */
  public static Construction awake(int componentBound, long idBound) {
    return new Construction(componentBound, ColeVishkin.oneStep(idBound), 0);
  }

  /** LDT-Construct-Round. */
  public static Construction round(int componentBound, long idBound) {
    return new Construction(componentBound, ColeVishkin.toSixColours(idBound), 0);
  }

  /**
   * The same over the lightest outgoing edges, or the heaviest, with ties broken by ID. Every merge
   * then uses edges of the minimum, or maximum, spanning tree.
   */
  Construction byWeight(boolean heaviest) {
    return new Construction(componentBound, colouring, heaviest ? -1 : 1);
  }

  /** The bound n′. */
  public int componentBound() {
    return componentBound;
  }

  /** The length of the construction. */
  public long blocks() {
    return (long) phases() * blocksPerPhase() + 1;
  }

  /** The most rounds that a node is awake in {@link #build}. */
  public long awakeBound() {
    int perPhase = OutgoingEdge.AWAKE + colouring.awakeBound() + Matching.AWAKE + Merge.AWAKE + 1;
    return (long) phases() * (perPhase + (weighted ? Lightest.AWAKE : 0));
  }

  private int phases() {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(componentBound);
  }

  private int blocksPerPhase() {
    return (weighted ? Lightest.BLOCKS : 0)
        + OutgoingEdge.BLOCKS
        + (colouring.blocks() - 1)
        + Matching.blocks(colouring.palette())
        + Merge.BLOCKS;
  }

  /** Ends with this node's place in the tree, or empty if it finds more than n′ nodes. */
  public Step<Optional<Ldt>> build(Node node, Peers peers, Block at) {
    node.enter("construction");
    // At first a fragment's ID is its node's, so the greeting serves as the first phase's exchange.
    return phase(node, 0, new Ldt(peers.id(), 0, Ports.NONE, Ports.NONE), peers, peers.ids(), at);
  }

  private Step<Optional<Ldt>> phase(
      Node node, int phase, Ldt tree, Peers peers, Inbox<FragmentId> adjacent, Block at) {
    Ports outside = OutgoingEdge.outside(tree, adjacent);
    if (phase == phases()) {
      return done(outside.isEmpty() ? Optional.of(tree) : Optional.empty());
    }
    node.note("dormouse.stage the outgoing edge", phase + 1L);
    Block next = at.plus(blocksPerPhase());
    Block choosing = at.plus(weighted ? Lightest.BLOCKS : 0);
    return (weighted
            ? Lightest.among(port -> sign * node.weight(port), tree, outside, at)
            : done(outside))
        .then(candidates -> OutgoingEdge.choose(tree, peers, adjacent, candidates, choosing))
        .then(
            fragment ->
                fragment.isEmpty()
                    ? done(Optional.of(tree))
                    : grow(node, phase + 1, fragment.get(), choosing)
                        .then(merged -> nextPhase(node, phase + 1, merged, peers, outside, next)));
  }

  private Step<Ldt> grow(Node node, int phase, Fragment fragment, Block at) {
    node.note("dormouse.stage colouring the fragments", phase);
    Block colours = at.plus(OutgoingEdge.BLOCKS - 1);
    Block matching = colours.plus(colouring.blocks());
    Block merging = matching.plus(Matching.blocks(colouring.palette()));
    return colouring
        .colour(fragment, colours)
        .then(
            coloured -> {
              node.note("dormouse.stage matching", phase);
              return Matching.match(fragment, coloured, matching);
            })
        .then(
            pickedChild -> {
              node.note("dormouse.stage merging", phase);
              return Merge.merge(fragment, pickedChild, merging);
            });
  }

  private Step<Optional<Ldt>> nextPhase(
      Node node, int phase, Ldt tree, Peers peers, Ports wereOutside, Block at) {
    node.note("fragment", tree.rootId());
    node.note("parent", tree.isRoot() ? -1 : tree.parent().get(0));
    if (tree.depth() >= componentBound) {
      return done(Optional.empty()); // The schedule has no rounds for so deep a node.
    }
    node.note("dormouse.stage swapping fragment IDs", phase);
    Ports unsure = wereOutside.without(tree.parent()).without(tree.children());
    return Ldt.transmitAdjacent(at, unsure, new FragmentId(tree.rootId()), unsure)
        .then(adjacent -> phase(node, phase, tree, peers, adjacent, at));
  }
}

package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * A minimum spanning forest in O(log n′) awake rounds: the LDT construction, merging over the
 * lightest outgoing edges.
 */
public final class MinimumForest implements Algorithm<MinimumForest.Link> {
  /**
   * A node's output.
   *
   * @param gaveUp whether the node could not build one tree with its component
   * @param parent the port to its parent, or −1 at a root
   */
  public record Link(boolean gaveUp, int parent) {}

  private final Construction construction;

  /**
   * The algorithm on one of the two constructions. Over the heaviest edges it finds a maximum
   * forest.
   */
  public MinimumForest(Construction construction, boolean heaviest) {
    this.construction = construction.byWeight(heaviest);
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(1 + construction.awakeBound());
  }

  @Override
  public Step<Link> start(Node node) {
    return Peers.greet(node, node.id(), 1)
        .then(peers -> construction.build(node, peers, new Block(2, construction.componentBound())))
        .map(
            tree ->
                new Link(
                    tree.isEmpty(),
                    tree.filter(built -> !built.isRoot())
                        .map(built -> built.parent().get(0))
                        .orElse(-1)));
  }
}

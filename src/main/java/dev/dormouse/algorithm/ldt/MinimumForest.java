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

  private final SpanningTree lightest;

  /**
   * The algorithm on one of the two constructions. Over the heaviest edges it finds a maximum
   * forest.
   */
  public MinimumForest(Construction construction, boolean heaviest) {
    lightest = new SpanningTree(construction.byWeight(heaviest));
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return lightest.awakeBound();
  }

  @Override
  public OptionalLong lastRound() {
    return lightest.lastRound();
  }

  @Override
  public Step<Link> start(Node node) {
    return lightest
        .tryToBuild(node)
        .map(
            tree ->
                new Link(
                    tree.isEmpty(),
                    tree.filter(built -> !built.isRoot())
                        .map(built -> built.parent().get(0))
                        .orElse(-1)));
  }
}

package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * Leader election in O(log n) awake rounds: the root of each component's LDT is its leader.
 *
 * @param tree builds the LDTs
 */
public record RootLeader(SpanningTree tree) implements Algorithm<Boolean> {
  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return tree.awakeBound();
  }

  @Override
  public OptionalLong lastRound() {
    return tree.lastRound();
  }

  @Override
  public Step<Boolean> start(Node node) {
    return tree.start(node).map(Ldt::isRoot);
  }
}

package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A construction run alone on given IDs: each node ends with its place in an LDT on its component.
 *
 * @param construction one of the two
 */
public record SpanningTree(Construction construction) implements Algorithm<Ldt> {
  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(1 + construction.awakeBound());
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(firstBlock().plus(construction.blocks()).start() - 1);
  }

  private Block firstBlock() {
    return new Block(2, construction.componentBound());
  }

  @Override
  public Step<Ldt> start(Node node) {
    return tryToBuild(node).map(tree -> tree.orElseThrow(() -> new GiveUp(Construction.NO_TREE)));
  }

  Step<Optional<Ldt>> tryToBuild(Node node) {
    return Peers.greet(node, node.id(), 1)
        .then(peers -> construction.build(node, peers, firstBlock()));
  }
}

package dev.dormouse.algorithm.colour;

import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.OptionalLong;

/**
 * Linial's reduction, and then a greedy choice in the order of its colours, which are the turns of
 * a virtual tree.
 */
abstract class OverColours<T> implements Algorithm<T> {
  final Linial linial;
  final VirtualTree tree;

  OverColours(Linial linial) {
    this.linial = linial;
    tree = new VirtualTree(linial.colours());
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public boolean needsDegreeBound() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(linial.rounds() + tree.depth() + 1L);
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(linial.rounds() + tree.turns());
  }

  @Override
  public Step<T> start(Node node) {
    return node.degree() == 0 ? choose(node, 1) : run(node, node.id());
  }

  /** Runs with an ID that no neighbour has. */
  public Step<T> run(Node node, long id) {
    return linial.colour(node, id).then(turn -> choose(node, turn));
  }

  abstract Step<T> choose(Node node, long turn);
}

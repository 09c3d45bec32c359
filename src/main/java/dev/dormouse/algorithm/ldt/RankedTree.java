package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;
import java.util.List;
import java.util.OptionalLong;

/** A construction and then LDT-Ranking, run alone on given IDs. */
public final class RankedTree implements Algorithm<RankedTree.Place> {
  /**
   * A node's output.
   *
   * @param gaveUp whether the node found more than n′ nodes; only its ID then has a meaning
   * @param id the node's ID
   * @param rootId the root's ID
   * @param depth the distance to the root, along the tree
   * @param parentId the parent's ID, or 0 at the root
   * @param childIds the children's IDs, in the order of their ports
   * @param rank from 0 to size − 1
   * @param size the number of nodes in the tree
   */
  public record Place(
      boolean gaveUp,
      long id,
      long rootId,
      int depth,
      long parentId,
      List<Long> childIds,
      int rank,
      int size) {}

  private final Construction construction;

  /** The algorithm that runs one of the two constructions. */
  public RankedTree(Construction construction) {
    this.construction = construction;
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public OptionalLong awakeBound() {
    return OptionalLong.of(1 + construction.awakeBound() + Ranking.AWAKE);
  }

  @Override
  public OptionalLong lastRound() {
    return OptionalLong.of(
        new Block(2, construction.componentBound())
                .plus(construction.blocks() + Ranking.BLOCKS)
                .start()
            - 1);
  }

  @Override
  public Step<Place> start(Node node) {
    Block at = new Block(2, construction.componentBound());
    return Peers.greet(node, node.id(), 1)
        .then(
            peers ->
                construction
                    .build(node, peers, at)
                    .then(
                        tree ->
                            tree.isEmpty()
                                ? done(gaveUp(peers))
                                : rank(node, peers, tree.get(), at.plus(construction.blocks()))));
  }

  private static Step<Place> rank(Node node, Peers peers, Ldt tree, Block at) {
    return Ranking.rank(node, tree, at)
        .map(rank -> rank.map(known -> place(peers, tree, known)).orElseGet(() -> gaveUp(peers)));
  }

  private static Place place(Peers peers, Ldt tree, Ranking.Rank rank) {
    long parent = tree.isRoot() ? 0 : peers.idAcross(tree.parent().get(0));
    List<Long> children = tree.children().stream().mapToObj(peers::idAcross).toList();
    return new Place(
        false,
        peers.id(),
        tree.rootId(),
        tree.depth(),
        parent,
        children,
        rank.index(),
        rank.size());
  }

  private static Place gaveUp(Peers peers) {
    return new Place(true, peers.id(), 0, 0, 0, List.of(), 0, 0);
  }
}

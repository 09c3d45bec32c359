package dev.dormouse.algorithm.ldt;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Exchange;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;

/**
 * LDT-Ranking (Appendix A.3): subtree sizes go up and offsets come down, so that each node learns
 * the tree's size and its own rank. A node comes after its first subtree and before the others.
 */
public final class Ranking {
  /** The length of the procedure. */
  public static final int BLOCKS = 2;

  /** The most rounds that a node is awake in it. */
  public static final int AWAKE = 2 * Ldt.SWEEP_AWAKE;

  /**
   * A node's place among those of its tree.
   *
   * @param index from 0 to size − 1
   * @param size n″, the number of nodes in the tree
   */
  public record Rank(int index, int size) {}

  /** The nodes in the sender's subtree. */
  record Subtree(long size) implements Message {}

  /** The first rank x of the receiver's subtree. */
  record Offset(int first, int size) implements Message {}

  private Ranking() {}

  /** Ends empty if the tree has more than n′ nodes. */
  public static Step<Optional<Rank>> rank(Node node, Ldt tree, Block at) {
    node.enter("ranking");
    Block down = at.plus(1);
    return tree.hearChildren(at, Subtree.class)
        .then(
            sizes -> {
              int size = 1 + sizes.stream().mapToInt(below -> (int) below.size()).sum();
              Optional<Offset> atRoot =
                  size <= at.componentBound() ? Optional.of(new Offset(0, size)) : Optional.empty();
              return tree.tellParent(at, new Subtree(size), size)
                  .then(sent -> tree.hearParent(down, Offset.class, atRoot))
                  .then(
                      x ->
                          x.isEmpty() ? done(Optional.empty()) : share(tree, sizes, x.get(), down));
            });
  }

  private static Step<Optional<Rank>> share(Ldt tree, Inbox<Subtree> sizes, Offset x, Block at) {
    if (sizes.isEmpty()) {
      return done(Optional.of(new Rank(x.first(), x.size())));
    }
    Exchange<Offset> round = awakeAt(at.downSend(tree.depth())).listen(Offset.class);
    Ports children = sizes.ports();
    int next = x.first();
    int own = 0;
    for (int i = 0; i < children.size(); i++) {
      round = round.send(children.get(i), new Offset(next, x.size()));
      next += (int) sizes.from(children.get(i)).orElseThrow().size();
      if (i == 0) {
        own = next++;
      }
    }
    return round.thenDone(Optional.of(new Rank(own, x.size())));
  }
}

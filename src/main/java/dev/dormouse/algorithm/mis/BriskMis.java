package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Our own algorithm: Awake-MIS's growing batches and virtual tree around a pipelined contest.
 *
 * <p>Each batch has a window of rounds. Its first round is the tree's communication round, in which
 * earlier members speak, later nodes listen, and the batch's own nodes already bid. A node that is
 * undecided when its window runs out goes on in the next batch, and the last window has no end. So
 * the output is always an MIS.
 *
 * @param tree a turn for each batch
 * @param window the rounds of each batch but the last
 */
public record BriskMis(VirtualTree tree, long window) implements Algorithm<Boolean> {
  private static final long DRAWS = 1 << 20;
  private static final long MOST_RIVALS = 1024;

  sealed interface Talk extends Message {}

  enum News implements Talk {
    JOINED
  }

  /** A node with a single rival goes first, since that rival can tell whether it has won. */
  record Bid(boolean singleRival, long key) implements Talk {
    /** The fewer its rivals, the better a node bids: it costs few others their chance. */
    static Bid draw(Node node, int rivals) {
      long weight = Math.min(rivals, MOST_RIVALS);
      return new Bid(
          rivals == 1,
          weight * weight * node.random().nextLong(Math.min(DRAWS, node.network().randomRange())));
    }

    boolean beats(Bid other) {
      return singleRival == other.singleRival ? key < other.key : singleRival;
    }
  }

  @Override
  public Step<Boolean> start(Node node) {
    int degree = node.degree();
    if (degree == 0) {
      return done(true);
    }
    // A node expects about one neighbour in the batches so far, times the same factor for each
    // further batch.
    double share = StrictMath.log1p(node.random().nextDouble() * degree) / StrictMath.log1p(degree);
    long batch = Math.min(tree.turns(), 1 + (long) (tree.turns() * share));
    tree.show(node, batch, 1, window);
    return listen(node, batch, 0);
  }

  private long firstRound(long batch) {
    return 1 + (batch - 1) * window;
  }

  private long batchOf(long round) {
    return Math.min(tree.turns(), 1 + (round - 1) / window);
  }

  private Step<Boolean> listen(Node node, long batch, long after) {
    long turn = tree.next(batch, after);
    if (turn == batch) {
      return bid(node, firstRound(batch), node.ports(), node.ports());
    }
    node.enter("communication");
    return awakeAt(firstRound(turn))
        .listen(Talk.class)
        .then(
            heard -> heard.anyMatch(News.JOINED::equals) ? done(false) : listen(node, batch, turn));
  }

  /**
   * The live neighbours may still bid. The unmet ones have not bid in this window, so they may be
   * in a later batch.
   */
  private Step<Boolean> bid(Node node, long round, Ports live, Ports unmet) {
    node.enter("contest");
    boolean opening = round == firstRound(batchOf(round));
    Ports rivals = opening ? node.ports() : live;
    Bid mine = Bid.draw(node, rivals.size());
    return awakeAt(round)
        .<Talk>send(rivals, mine)
        .then(
            heard -> {
              if (heard.anyMatch(
                  talk -> !(talk instanceof Bid bid) || (bid.singleRival() && bid.beats(mine)))) {
                return done(false);
              }
              Ports later = opening ? node.ports().without(heard.ports()) : unmet;
              if (!heard.allMatch(talk -> mine.beats((Bid) talk))) {
                return bid(node, round + 1, heard.ports(), later);
              }
              // The round after a window's last is the next turn's, so the later neighbours are
              // told too.
              return heard.isEmpty() || mine.singleRival()
                  ? announce(node, batchOf(round), later)
                  : awakeAt(round + 1)
                      .sendAll(News.JOINED)
                      .then(unread -> announce(node, batchOf(round), later));
            });
  }

  private Step<Boolean> announce(Node node, long batch, Ports later) {
    long turn = tree.next(batch, batchOf(node.round()));
    if (turn == VirtualTree.NONE || later.isEmpty()) {
      return done(true);
    }
    node.enter("communication");
    return awakeAt(firstRound(turn))
        .send(later, News.JOINED)
        .then(unread -> announce(node, batch, later));
  }
}

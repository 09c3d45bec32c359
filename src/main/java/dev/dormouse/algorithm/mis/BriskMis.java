package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Our own algorithm: Awake-MIS's growing batches and virtual tree around a pipelined contest, with
 * Awake-MIS itself, or the sieve, as a safety net.
 *
 * <p>Each batch has a window of rounds. Its first round is the tree's communication round, in which
 * earlier members speak, later nodes listen, and the batch's own nodes already bid. A node that is
 * undecided when its window runs out goes on in the next batch.
 *
 * <p>A node that is still undecided after its last allowed bid is <em>late</em>. It says so
 * wherever a member would say that it has joined, and is then nobody's rival. A member that has
 * heard this speaks once more, in the closing round. The late nodes that hear no member there run
 * the safety net among themselves.
 *
 * @param tree a turn for each batch
 * @param window the rounds of each batch but the last
 * @param cap empty if a node may bid for ever
 * @hidden
 */
public record BriskMis(VirtualTree tree, long window, Optional<Cap> cap)
    implements Algorithm<Boolean> {
  private static final long DRAWS = 1 << 20;
  private static final long MOST_RIVALS = 1024;

  /**
   * The limit that bounds the awake rounds.
   *
   * @param bids how often a node may bid
   * @param safetyNet what the late nodes run
   * @hidden
   */
  public record Cap(long bids, Algorithm<Boolean> safetyNet) {}

  sealed interface Talk extends Message {}

  enum News implements Talk {
    JOINED
  }

  /** A node with a single rival goes first, since that rival can tell whether it has won. */
  record Bid(boolean singleRival, long key) implements Talk {
    /**
     * "Late" travels as a bid that none can draw. A kind of its own would add a bit to every other
     * message.
     */
    static final Bid LATE = new Bid(false, -1);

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

    @Override
    public String toString() {
      return equals(LATE) ? "LATE" : "Bid[singleRival=" + singleRival + ", key=" + key + "]";
    }
  }

  /**
   * What a node carries from one bid to the next.
   *
   * @param bids how many it has made
   * @param live the neighbours that may still bid
   * @param unmet those that have not spoken in this window, and so may be in a later batch
   * @param heardLate whether a neighbour has said that it is late
   */
  private record Bidding(long bids, Ports live, Ports unmet, boolean heardLate) {}

  /**
   * Beside its bids and the safety net, a late node says "late", has its turns before and after,
   * and listens in the closing round.
   */
  @Override
  public OptionalLong awakeBound() {
    return cap.stream()
        .mapToLong(
            limit ->
                limit.bids() + 2L * tree.depth() + 2 + limit.safetyNet().awakeBound().orElseThrow())
        .findAny();
  }

  @Override
  public OptionalLong lastRound() {
    return cap.stream()
        .mapToLong(limit -> closingRound() + limit.safetyNet().lastRound().orElseThrow())
        .findAny();
  }

  @Override
  public Step<Boolean> start(Node node) {
    int degree = node.ports().size();
    if (degree == 0) {
      return done(true);
    }
    // A node expects about one neighbour in the batches so far, times the same factor for each
    // further batch.
    double share = StrictMath.log1p(node.random().nextDouble() * degree) / StrictMath.log1p(degree);
    long batch = Math.min(tree.turns(), 1 + (long) (tree.turns() * share));
    if (tree.turns() > 1) {
      tree.show(node, batch, 1, window);
    }
    return listen(node, batch, 0, false);
  }

  private long firstRound(long batch) {
    return 1 + (batch - 1) * window;
  }

  private long batchOf(long round) {
    return Math.min(tree.turns(), 1 + (round - 1) / window);
  }

  /**
   * The first round after the last batch's bids, and after the one in which its nodes say how they
   * ended.
   */
  private long closingRound() {
    return firstRound(tree.turns()) + cap.orElseThrow().bids() + 1;
  }

  private Step<Boolean> listen(Node node, long batch, long after, boolean heardLate) {
    long turn = tree.next(batch, after);
    if (turn == batch) {
      return bid(node, firstRound(batch), new Bidding(0, node.ports(), node.ports(), heardLate));
    }
    node.enter("communication");
    return awakeAt(firstRound(turn))
        .listen(Talk.class)
        .then(
            heard ->
                heard.anyMatch(News.JOINED::equals)
                    ? done(false)
                    : listen(node, batch, turn, heardLate || heard.anyMatch(Bid.LATE::equals)));
  }

  private Step<Boolean> bid(Node node, long round, Bidding before) {
    if (cap.isPresent() && before.bids() == cap.get().bids()) {
      node.mark("lateNodes");
      return sayLate(node, batchOf(round), round);
    }
    node.enter("contest");
    Ports rivals = opensWindow(round) ? node.ports() : before.live();
    Bid mine = Bid.draw(node, rivals.size());
    return awakeAt(round).<Talk>send(rivals, mine).then(heard -> judge(node, mine, heard, before));
  }

  private boolean opensWindow(long round) {
    return round == firstRound(batchOf(round));
  }

  /** A node drops out, wins, or bids again. */
  private Step<Boolean> judge(Node node, Bid mine, Inbox<Talk> heard, Bidding before) {
    if (heard.anyMatch(
        talk -> !(talk instanceof Bid bid) || (bid.singleRival() && bid.beats(mine)))) {
      return done(false);
    }
    long round = node.round();
    boolean someLate = heard.anyMatch(Bid.LATE::equals);
    Bidding now =
        new Bidding(
            before.bids() + 1,
            someLate ? heard.ports(talk -> !talk.equals(Bid.LATE)) : heard.ports(),
            opensWindow(round) ? node.ports().without(heard.ports()) : before.unmet(),
            before.heardLate() || someLate);
    if (!heard.allMatch(talk -> talk.equals(Bid.LATE) || mine.beats((Bid) talk))) {
      return bid(node, round + 1, now);
    }
    // The round after a window's last is the next turn's, so the later neighbours are told too.
    return now.live().isEmpty() || mine.singleRival()
        ? announce(node, batchOf(round), now)
        : awakeAt(round + 1)
            .sendAll(News.JOINED)
            .then(unread -> announce(node, batchOf(round), now));
  }

  /** A member tells the later batches, and at last any late neighbour. */
  private Step<Boolean> announce(Node node, long batch, Bidding won) {
    long turn = tree.next(batch, batchOf(node.round()));
    node.enter("communication");
    if (turn != VirtualTree.NONE && !won.unmet().isEmpty()) {
      return awakeAt(firstRound(turn))
          .send(won.unmet(), News.JOINED)
          .then(unread -> announce(node, batch, won));
    }
    return won.heardLate()
        ? awakeAt(closingRound()).sendAll(News.JOINED).thenDone(true)
        : done(true);
  }

  /**
   * Says "late" in a round, and then in the batch's later turns, unless it hears of a member first.
   */
  private Step<Boolean> sayLate(Node node, long batch, long round) {
    node.enter("late");
    long turn = tree.next(batch, batchOf(round));
    return awakeAt(round)
        .<Talk>sendAll(Bid.LATE)
        .then(
            heard -> {
              if (heard.anyMatch(News.JOINED::equals)) {
                return done(false);
              }
              return turn == VirtualTree.NONE
                  ? close(node)
                  : sayLate(node, batch, firstRound(turn));
            });
  }

  private Step<Boolean> close(Node node) {
    return awakeAt(closingRound())
        .listen(Talk.class)
        .then(
            members ->
                members.isEmpty()
                    ? node.run(cap.orElseThrow().safetyNet(), closingRound())
                    : done(false));
  }
}

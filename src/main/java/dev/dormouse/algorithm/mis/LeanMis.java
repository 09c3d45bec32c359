package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.mis.Verdict.State;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Exchange;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.function.BiFunction;

/**
 * Our own variant of Awake-MIS: its growing batches and its virtual tree, without its constants and
 * its spanning trees. It finds the greedy MIS in the order of one random priority.
 *
 * <p>A node listens in the tree's rounds up to its batch's own, in which it also bids its priority.
 * It then wakes only in the slots of earlier bidders, and in its own slot if there is a later one.
 * Neighbours in one slot hold a short {@link Contest}. A node stops as soon as it is dominated, and
 * only members wake for the later tree rounds.
 *
 * <p>A node whose contest runs out is <em>late</em>, and so is one that hears of a late earlier
 * neighbour. Late nodes say so wherever a member would speak, and finish with parallel greedy after
 * the last batch. So a tie can cost awake rounds, but cannot change the output.
 */
public final class LeanMis implements Algorithm<Verdict> {
  sealed interface Talk extends Message {}

  enum News implements Talk {
    JOINED,
    LATE
  }

  record Bid(long priority) implements Talk {}

  private final LeanTimetable at;

  /** The algorithm on a timetable. */
  public LeanMis(LeanTimetable timetable) {
    at = timetable;
  }

  @Override
  public Step<Verdict> start(Node node) {
    long priority = Priority.draw(node);
    int batch = at.batch(priority);
    at.show(node, batch);
    Step<State> decided =
        node.degree() == 0 ? done(State.IN) : new Life(node, priority, batch).listen(0, false);
    return decided.map(state -> new Verdict(state, 0, priority, 0, 0));
  }

  /** One node's steps, in order. */
  private final class Life {
    private final Node node;
    private final long priority;
    private final int batch;

    Life(Node node, long priority, int batch) {
      this.node = node;
      this.priority = priority;
      this.batch = batch;
    }

    Step<State> listen(long after, boolean late) {
      node.enter("communication");
      long turn = at.tree().next(batch, after);
      Exchange<Talk> round = awakeAt(at.communicationRound(turn)).listen(Talk.class);
      return turn < batch
          ? hear(round, late, (inbox, nowLate) -> listen(turn, nowLate))
          : hear(
              round.send(node.ports(), new Bid(priority)),
              late,
              (bids, nowLate) -> awaitEarlier(bids, node.round(), nowLate));
    }

    /**
     * Stops if a neighbour has joined, and otherwise goes on, knowing whether this node is late.
     */
    private Step<State> hear(
        Exchange<Talk> round, boolean late, BiFunction<Inbox<Talk>, Boolean, Step<State>> next) {
      return round.then(
          inbox ->
              inbox.anyMatch(News.JOINED::equals)
                  ? done(State.OUT)
                  : next.apply(inbox, late || inbox.anyMatch(News.LATE::equals)));
    }

    private Step<State> awaitEarlier(Inbox<Talk> bids, long after, boolean late) {
      node.enter("slots");
      long own = at.speakingRound(priority);
      long next =
          bids.stream()
              .mapToLong(this::speakingRound)
              .filter(round -> round > after)
              .min()
              .orElse(own);
      return next < own
          ? hear(
              awakeAt(next).listen(Talk.class),
              late,
              (inbox, nowLate) -> awaitEarlier(bids, next, nowLate))
          : breakTies(bids.ports(bid -> speakingRound(bid) == own), late)
              .then(
                  state ->
                      state == State.OUT
                          ? done(state)
                          : speak(
                              bids.ports(bid -> speakingRound(bid) > own),
                              state == State.IN ? News.JOINED : News.LATE));
    }

    private long speakingRound(Talk talk) {
      return talk instanceof Bid bid ? at.speakingRound(bid.priority()) : 0;
    }

    /** GAVE_UP stands for late here. */
    private Step<State> breakTies(Ports tied, boolean late) {
      return tied.isEmpty()
          ? done(late ? State.GAVE_UP : State.IN)
          : new Contest(() -> priority, at.speakingRound(priority), !late)
              .compete(tied, at.tieRound(priority));
    }

    private Step<State> speak(Ports laterBidders, News news) {
      return laterBidders.isEmpty()
          ? announce(batch, news)
          : awakeAt(at.speakingRound(priority))
              .send(laterBidders, news)
              .then(unread -> announce(batch, news));
    }

    private Step<State> announce(long after, News news) {
      long turn = at.tree().next(batch, after);
      if (turn != VirtualTree.NONE) {
        node.enter("communication");
        return awakeAt(at.communicationRound(turn))
            .sendAll(news)
            .then(unread -> announce(turn, news));
      }
      return news == News.JOINED
          ? done(State.IN)
          : node.run(
                  own ->
                      ParallelGreedy.run(
                          own, own.ports(), priority, ParallelGreedy.ampleRounds(own.network())),
                  at.overtime() - 1)
              .map(Verdict::state);
    }
  }
}

package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Inbox;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.function.LongSupplier;

/**
 * Rounds in which local minima join: the core of Luby's algorithm and of parallel greedy.
 *
 * <p>An iteration takes two rounds. Live nodes swap priorities; then the local minima join and say
 * so, and their neighbours drop out. A node that hears no live neighbour joins at once.
 *
 * @param priority this node's priority in each iteration
 * @param end the first round that is no longer the contest's
 * @param mayJoin false for a node that must only keep its later neighbours waiting
 */
record Contest(LongSupplier priority, long end, boolean mayJoin) {
  /** Runs among the nodes that start in the same round. Ends with GAVE_UP if the rounds run out. */
  Step<Verdict.State> compete(Ports live, long round) {
    if (round > end - 2) {
      return done(Verdict.State.GAVE_UP);
    }
    long mine = priority.getAsLong();
    return awakeAt(round)
        .send(live, new Priority(mine))
        .then(
            rivals ->
                rivals.isEmpty()
                    ? done(mayJoin ? Verdict.State.IN : Verdict.State.GAVE_UP)
                    : settle(mine, rivals, round + 1));
  }

  private Step<Verdict.State> settle(long mine, Inbox<Priority> rivals, long round) {
    Ports live = rivals.ports();
    return mayJoin && rivals.allMatch(rival -> mine < rival.value())
        ? awakeAt(round).send(live, Joined.JOINED).thenDone(Verdict.State.IN)
        : awakeAt(round)
            .listen(Joined.class)
            .then(
                winners -> winners.isEmpty() ? compete(live, round + 1) : done(Verdict.State.OUT));
  }
}

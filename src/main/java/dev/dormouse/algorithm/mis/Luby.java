package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Luby's algorithm with random priorities: O(log n) rounds with high probability, all of them
 * awake.
 *
 * <p>An iteration takes two rounds. Live nodes swap fresh priorities; then the local minima join
 * and say so, and their neighbours drop out. A node that hears no live neighbour joins at once.
 */
public final class Luby implements Algorithm<Boolean> {
  @Override
  public Step<Boolean> start(Node node) {
    return node.degree() == 0 ? done(true) : compete(node, node.ports(), 1);
  }

  private static Step<Boolean> compete(Node node, Ports live, long round) {
    long mine = node.random().nextLong(node.network().randomRange());
    return awakeAt(round)
        .send(live, new Priority(mine))
        .then(rivals -> rivals.isEmpty() ? done(true) : settle(node, mine, rivals, round + 1));
  }

  private static Step<Boolean> settle(Node node, long mine, Inbox<Priority> rivals, long round) {
    Ports live = rivals.ports();
    return rivals.allMatch(rival -> mine < rival.value())
        ? awakeAt(round).send(live, Joined.JOINED).thenDone(true)
        : awakeAt(round)
            .listen(Joined.class)
            .then(winners -> winners.isEmpty() ? compete(node, live, round + 1) : done(false));
  }
}

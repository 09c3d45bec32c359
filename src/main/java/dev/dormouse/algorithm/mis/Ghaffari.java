package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Ghaffari's algorithm (SODA 2016), run until every node has decided.
 *
 * <p>A node's desire level starts at 1/2. It halves if the neighbours' levels add up to 2 or more,
 * and otherwise doubles, up to 1/2. A node marks itself with that probability, and joins if no
 * neighbour is marked. Level and mark share a message, so an iteration takes two rounds.
 */
public final class Ghaffari implements Algorithm<Boolean> {
  /** The desire level is 2 to the power of −halvings. */
  record Desire(int halvings, boolean marked) implements Message {}

  @Override
  public Step<Boolean> start(Node node) {
    return node.degree() == 0 ? done(true) : compete(node, node.ports(), 1, 1);
  }

  private static Step<Boolean> compete(Node node, Ports live, int halvings, long round) {
    Desire mine = new Desire(halvings, node.random().nextDouble() < level(halvings));
    return awakeAt(round)
        .send(live, mine)
        .then(rivals -> rivals.isEmpty() ? done(true) : settle(node, mine, rivals, round + 1));
  }

  private static Step<Boolean> settle(Node node, Desire mine, Inbox<Desire> rivals, long round) {
    Ports live = rivals.ports();
    if (mine.marked() && !rivals.anyMatch(Desire::marked)) {
      return awakeAt(round).send(live, Joined.JOINED).thenDone(true);
    }
    double effectiveDegree =
        rivals.stream().mapToDouble(rival -> level(rival.halvings())).reduce(0, Double::sum);
    int next = effectiveDegree >= 2 ? mine.halvings() + 1 : Math.max(1, mine.halvings() - 1);
    // With no marked neighbour, nobody beside this node can join, and it may sleep through the
    // round.
    return rivals.anyMatch(Desire::marked)
        ? awakeAt(round)
            .listen(Joined.class)
            .then(winners -> winners.isEmpty() ? compete(node, live, next, round + 1) : done(false))
        : compete(node, live, next, round + 1);
  }

  private static double level(int halvings) {
    return Math.scalb(1.0, -halvings);
  }
}

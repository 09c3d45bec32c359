package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;

/**
 * Luby's algorithm: a {@link Contest} with a fresh random priority in every iteration. It takes
 * O(log n) rounds with high probability, all of them awake.
 */
public final class Luby implements Algorithm<Boolean> {
  @Override
  public Step<Boolean> start(Node node) {
    if (node.degree() == 0) {
      return done(true);
    }
    Contest contest = new Contest(() -> Priority.draw(node), Long.MAX_VALUE, true);
    return contest.compete(node.ports(), 1).map(state -> state == Verdict.State.IN);
  }
}

package dev.dormouse.algorithm.mis;

import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Parallel greedy: a {@link Contest} with one random priority for good. It finds the greedy MIS of
 * that order, in O(log n) rounds with high probability (Fischer and Noever).
 */
public final class ParallelGreedy implements Algorithm<Verdict> {
  @Override
  public Step<Verdict> start(Node node) {
    long priority = Priority.draw(node);
    return node.degree() == 0
        ? done(Verdict.at(priority, true))
        : run(node, node.ports(), priority, ampleRounds(node.network()));
  }

  /**
   * Rounds that suffice for any distinct priorities in practice: two for each node, or 2,000 times
   * log₂ N if that is less. Only neighbours with equal priorities use them up.
   */
  static long ampleRounds(Network network) {
    return 2 * Math.min(network.sizeBound(), 1000L * Network.ceilLog2(network.sizeBound()));
  }

  static Step<Verdict> run(Node node, Ports live, long priority, long rounds) {
    node.enter("parallel greedy");
    return new Contest(() -> priority, 1 + rounds, true)
        .compete(live, 1)
        .map(state -> new Verdict(state, 0, priority, 0, 0));
  }
}

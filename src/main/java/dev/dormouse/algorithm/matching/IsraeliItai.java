package dev.dormouse.algorithm.matching;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;

/**
 * Israeli and Itai's maximal matching (1986): O(log n) rounds with high probability. A node outputs
 * the port to its partner, or −1.
 *
 * <p>An iteration takes four rounds. Each free node proposes to a random free neighbour, and
 * accepts one random proposal. The accepted edges form paths and cycles. Each node picks one of its
 * two at most, and an edge that both ends pick is matched. The nodes that are still free then say
 * so.
 */
public final class IsraeliItai implements Algorithm<Integer> {
  private static final int UNMATCHED = -1;

  enum Propose implements Message {
    PROPOSE
  }

  enum Accept implements Message {
    ACCEPT
  }

  enum Pick implements Message {
    PICK
  }

  enum Free implements Message {
    FREE
  }

  @Override
  public Step<Integer> start(Node node) {
    return propose(node, node.ports());
  }

  private static Step<Integer> propose(Node node, Ports free) {
    if (free.isEmpty()) {
      return done(UNMATCHED);
    }
    return awakeAt(node.round() + 1)
        .send(anyOf(node, free), Propose.PROPOSE)
        .then(proposals -> accept(node, free, anyOf(node, proposals.ports())));
  }

  private static Step<Integer> accept(Node node, Ports free, Ports accepted) {
    return awakeAt(node.round() + 1)
        .send(accepted, Accept.ACCEPT)
        .then(answer -> pick(node, free, anyOf(node, accepted.with(answer.ports()))));
  }

  /** A node with no accepted edge has nothing to pick, and sleeps through this round. */
  private static Step<Integer> pick(Node node, Ports free, Ports picked) {
    long round = node.round() + 1;
    if (picked.isEmpty()) {
      return stayFree(node, free, round + 1);
    }
    int port = picked.get(0);
    return awakeAt(round)
        .send(port, Pick.PICK)
        .then(picks -> picks.ports().contains(port) ? done(port) : stayFree(node, free, round + 1));
  }

  private static Step<Integer> stayFree(Node node, Ports free, long round) {
    return awakeAt(round).send(free, Free.FREE).then(others -> propose(node, others.ports()));
  }

  /** One of some ports at random, or none if there are none. */
  private static Ports anyOf(Node node, Ports ports) {
    return ports.isEmpty() ? ports : Ports.of(ports.get(node.random().nextInt(ports.size())));
  }
}

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.*;
import java.util.Optional;

/** A maximal matching: free nodes offer a hand at random, and two that offer each other match. */
public class Handshake implements Algorithm<Integer> {
  record Free(boolean offer) implements Message {}

  @Override
  public Optional<String> problem() {
    return Optional.of("matching");
  }

  @Override
  public Step<Integer> start(Node node) {
    return offer(node, node.ports());
  }

  /** Every free node speaks in every round, so a silent neighbour is matched. */
  private Step<Integer> offer(Node node, Ports free) {
    if (free.isEmpty()) {
      return done(-1);
    }
    int chosen = free.get(node.random().nextInt(free.size()));
    Exchange<Free> round = awakeAt(node.round() + 1).listen(Free.class);
    for (int port : free) {
      round = round.send(port, new Free(port == chosen));
    }
    return round.then(
        inbox ->
            inbox.ports(Free::offer).contains(chosen) ? done(chosen) : offer(node, inbox.ports()));
  }
}

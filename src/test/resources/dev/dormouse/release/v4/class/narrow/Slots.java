import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.*;

/** An MIS: each node draws a round, and wakes only in its own and its earlier neighbours'. */
public class Slots implements Algorithm<Boolean> {
  record Slot(long round) implements Message {}

  record Joined() implements Message {}

  @Override
  public Step<Boolean> start(Node node) {
    long own = 2 + node.random().nextLong(100_000);
    return awakeAt(1).sendAll(new Slot(own)).then(slots -> await(node, slots, own));
  }

  private Step<Boolean> await(Node node, Inbox<Slot> slots, long own) {
    long next =
        slots.stream().mapToLong(Slot::round).filter(r -> r > node.round()).min().orElse(own);
    if (next >= own) {
      return awakeAt(own).sendAll(new Joined()).thenDone(true);
    }
    return awakeAt(next)
        .listen(Joined.class)
        .then(joined -> joined.isEmpty() ? await(node, slots, own) : done(false));
  }
}

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;

/**
 * An MIS that is right, but wasteful. A node listens in every round until that of its own ID, and
 * joins then unless a neighbour has. Can you let it sleep through most of those rounds?
 */
public class MyMis implements Algorithm<Boolean> {
  record Joined() implements Message {}

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public Step<Boolean> start(Node node) {
    return play(node, 1);
  }

  private Step<Boolean> play(Node node, long round) {
    if (round == node.id()) {
      return awakeAt(round).sendAll(new Joined()).thenDone(true);
    }
    return awakeAt(round)
        .listen(Joined.class)
        .then(heard -> heard.isEmpty() ? play(node, round + 1) : done(false));
  }
}

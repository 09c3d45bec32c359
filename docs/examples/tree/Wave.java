import static dev.dormouse.model.Step.awakeAt;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;

/**
 * The solution of tree.conf: a wave spreads from the source, and its first bearer is the parent.
 */
public class Wave implements Algorithm<Integer> {
  record Reached() implements Message {}

  @Override
  public Step<Integer> start(Node node) {
    return node.input("source") == 1 ? passOn(node, -1) : await(node);
  }

  private Step<Integer> await(Node node) {
    return awakeAt(node.round() + 1)
        .listen(Reached.class)
        .then(heard -> heard.isEmpty() ? await(node) : passOn(node, heard.ports().get(0)));
  }

  private Step<Integer> passOn(Node node, int parent) {
    return awakeAt(node.round() + 1).sendAll(new Reached()).thenDone(parent);
  }
}

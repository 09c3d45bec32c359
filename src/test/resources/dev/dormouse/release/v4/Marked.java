import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Node;
import dev.dormouse.model.Step;

/** Colours the graph with a bundled algorithm, and marks the nodes of degree 1. */
public final class Marked implements Algorithm<Integer> {
  @Override
  public boolean needsDegreeBound() {
    return true;
  }

  @Override
  public Step<Integer> start(Node node) {
    if (node.degree() == 1) {
      node.mark("leaf nodes");
    }
    return node.run(node.bundled("colouring-trials", Integer.class), 0);
  }
}

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.*;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Greedy colouring in the order of the IDs, in O(log I) awake rounds, by the virtual tree. */
public class Colouring implements Algorithm<Integer>, Checker<Integer> {
  record Colour(int value) implements Message {}

  private final VirtualTree tree;

  public Colouring(Network network) {
    tree = new VirtualTree(network.idBound());
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public Step<Integer> start(Node node) {
    tree.show(node, node.id(), 1, 1); // For the replay.
    return listen(node, new BitSet());
  }

  /** By its own round, a node has shared a round with every earlier neighbour. */
  private Step<Integer> listen(Node node, BitSet taken) {
    if (node.round() == node.id()) {
      return tell(node, taken.nextClearBit(0));
    }
    return awakeAt(tree.next(node.id(), node.round()))
        .listen(Colour.class)
        .then(
            heard -> {
              heard.stream().forEach(colour -> taken.set(colour.value()));
              return listen(node, taken);
            });
  }

  private Step<Integer> tell(Node node, int colour) {
    long round = tree.next(node.id(), node.round());
    return round == VirtualTree.NONE
        ? done(colour)
        : awakeAt(round).sendAll(new Colour(colour)).then(heard -> tell(node, colour));
  }

  @Override
  public Optional<String> check(Graph graph, List<Integer> colours) {
    for (int v = 0; v < graph.vertices(); v++) {
      if (colours.get(v) > graph.degree(v)) {
        return Optional.of("Vertex " + graph.id(v) + " has a colour above its degree.");
      }
      for (int port = 0; port < graph.degree(v); port++) {
        if (colours.get(v).equals(colours.get(graph.neighbour(v, port)))) {
          return Optional.of("Vertex " + graph.id(v) + " has a neighbour of its own colour.");
        }
      }
    }
    return Optional.empty();
  }
}

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.*;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Heads and their deputies, by two subroutines: layer 1 is an MIS, and layer 2 an MIS of the nodes
 * that are left. All others output 3.
 */
public class TwoLayers implements Algorithm<Integer>, Checker<Integer> {
  record Left() implements Message {}

  @Override
  public Step<Integer> start(Node node) {
    Algorithm<Boolean> mis = node.bundled("awake-mis-brisk", Boolean.class);
    long free = mis.lastRound().orElseThrow() + 1;
    return node.run(mis, 0).then(head -> head ? done(1) : second(node, mis, free));
  }

  /** The nodes that are left find each other in one round, and run the MIS again on those ports. */
  private Step<Integer> second(Node node, Algorithm<Boolean> mis, long round) {
    return awakeAt(round)
        .sendAll(new Left())
        .then(left -> node.run(mis, round, left.ports()))
        .map(deputy -> deputy ? 2 : 3);
  }

  /** A node has a neighbour in each earlier layer, and none in its own. */
  @Override
  public Optional<String> check(Graph graph, List<Integer> layers) {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      List<Integer> around = graph.neighbours(vertex).mapToObj(layers::get).toList();
      int own = layers.get(vertex);
      if (!IntStream.range(1, own).allMatch(around::contains)
          || (own < 3 && around.contains(own))) {
        return Optional.of("Vertex " + graph.id(vertex) + " does not belong in layer " + own + ".");
      }
    }
    return Optional.empty();
  }
}

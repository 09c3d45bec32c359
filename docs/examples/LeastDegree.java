import dev.dormouse.algorithm.ldt.*;
import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.*;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every node learns the least degree in its component, in O(log N) awake rounds, over an LDT. */
public class LeastDegree implements Algorithm<Integer>, Checker<Integer> {
  record Degree(int value) implements Message, Comparable<Degree> {
    @Override
    public int compareTo(Degree other) {
      return Integer.compare(value, other.value);
    }
  }

  private final Construction construction;

  public LeastDegree(Network network) {
    construction = Construction.awake(Math.toIntExact(network.sizeBound()), network.idBound());
  }

  @Override
  public boolean needsIds() {
    return true;
  }

  @Override
  public Step<Integer> start(Node node) {
    Block building = new Block(2, construction.componentBound());
    return Peers.greet(node, node.id(), 1)
        .then(peers -> construction.build(node, peers, building))
        .then(tree -> spread(node, tree.orElseThrow(), building.plus(construction.blocks())));
  }

  private Step<Integer> spread(Node node, Ldt tree, Block at) {
    return tree.upcastMin(at, Degree.class, Optional.of(new Degree(node.degree())))
        .then(least -> tree.broadcast(at.plus(1), Degree.class, least))
        .map(least -> least.orElseThrow().value());
  }

  @Override
  public Optional<String> check(Graph graph, List<Integer> outputs) {
    int[] component = graph.components();
    Map<Integer, Integer> least = new HashMap<>();
    for (int v = 0; v < graph.vertices(); v++) {
      least.merge(component[v], graph.degree(v), Math::min);
    }
    for (int v = 0; v < graph.vertices(); v++) {
      if (!outputs.get(v).equals(least.get(component[v]))) {
        return Optional.of("Vertex " + graph.id(v) + " has " + outputs.get(v) + ".");
      }
    }
    return Optional.empty();
  }
}

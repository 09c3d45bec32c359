import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;

import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.*;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A dominating set. In each round, an undominated node joins with the chance 1 / (c × (degree +
 * 1)), doubled for each round so far. A larger c takes longer, for a slightly smaller set.
 */
public class Dominate implements Algorithm<Boolean>, Checker<Boolean> {
  record Joined() implements Message {}

  @Override
  public Step<Boolean> start(Node node) {
    double c = node.network().parameters().getOrDefault("c", 1.0);
    return attempt(node, 1, 1 / (c * (node.degree() + 1)));
  }

  private Step<Boolean> attempt(Node node, long round, double chance) {
    if (node.random().nextDouble() < chance) {
      if (chance >= 1) {
        node.mark("forced");
      }
      return awakeAt(round).sendAll(new Joined()).thenDone(true);
    }
    return awakeAt(round)
        .listen(Joined.class)
        .then(joined -> joined.isEmpty() ? attempt(node, round + 1, 2 * chance) : done(false));
  }

  @Override
  public Optional<String> check(Graph graph, List<Boolean> chosen) {
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> !chosen.get(vertex) && graph.neighbours(vertex).noneMatch(chosen::get))
        .mapToObj(vertex -> "Vertex " + graph.id(vertex) + " has no member beside it.")
        .findFirst();
  }

  @Override
  public Map<String, Long> facts(Graph graph, List<Boolean> chosen) {
    long crowded =
        IntStream.range(0, graph.vertices())
            .filter(vertex -> chosen.get(vertex) && graph.neighbours(vertex).anyMatch(chosen::get))
            .count();
    return Map.of("membersSideBySide", crowded);
  }
}

import static dev.dormouse.model.Step.awakeAt;

import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.*;
import java.util.*;

/** LEACH's choice of heads: in each epoch of 1/p periods, every node is a head exactly once. */
public class Leach implements Algorithm<Boolean>, Checker<Boolean> {
  record Head() implements Message {}

  private final long epoch;

  public Leach(Network network) {
    epoch = Math.max(1, Math.round(1 / network.parameters().getOrDefault("p", 0.5)));
  }

  @Override
  public Step<Boolean> start(Node node) {
    long period = (long) node.input("period", 1);
    long past = (period - 1) % epoch;
    boolean due = node.input("last-head", 0) < period - past;
    // This is LEACH's threshold p / (1 - p * past).
    return due && node.random().nextLong(epoch - past) == 0
        ? awakeAt(1).sendAll(new Head()).thenDone(true)
        : awakeAt(1).listen(Head.class).thenDone(false);
  }

  /** No node is a head twice in an epoch. */
  @Override
  public Optional<String> check(Graph graph, List<Boolean> heads) {
    for (int v = 0; v < graph.vertices() && graph.inputNames().contains("last-head"); v++) {
      long last = (long) graph.input(v, "last-head");
      long now = (long) graph.input(v, "period");
      if (heads.get(v) && last > 0 && (last - 1) / epoch == (now - 1) / epoch) {
        return Optional.of("Vertex " + graph.id(v) + " is a head twice in one epoch.");
      }
    }
    return Optional.empty();
  }
}

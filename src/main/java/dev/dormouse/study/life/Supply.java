package dev.dormouse.study.life;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Which nodes of a network never run down, and which of those collect its data. Internal. */
public final class Supply {
  private final BitSet mains;
  private final BitSet gateways;

  /** The nodes that the settings name. Refuses a network that has no battery. */
  Supply(Graph graph, Settings settings) {
    gateways = named("--gateway", Keys.GATEWAY.in(settings), graph);
    mains = named("--mains", Keys.MAINS.in(settings), graph);
    mains.or(gateways);
    if (mains.cardinality() == graph.vertices()) {
      throw new InputException(
          graph.vertices() == 0
              ? "The graph has no vertex, and so no life."
              : "Every node is on the mains, so the network never dies."
                  + " Leave some nodes out of --mains and --gateway.");
    } else if (gateways.isEmpty() && Keys.GATEWAY.in(settings).isPresent()) {
      throw new InputException(
          "The column "
              + Keys.GATEWAY.in(settings).get()
              + ", which --gateway names, is 0 for every node.");
    }
  }

  private static BitSet named(String flag, Optional<String> given, Graph graph) {
    BitSet nodes = new BitSet();
    if (given.isEmpty()) {
      return nodes;
    }
    Map<String, Integer> byId = new HashMap<>();
    IntStream.range(0, graph.vertices()).forEach(vertex -> byId.put(graph.id(vertex), vertex));
    String text = given.get();
    if (!byId.containsKey(text) && graph.inputNames().contains(text)) {
      return marked(flag, text, graph);
    }
    for (String id :
        byId.containsKey(text) ? List.of(text) : List.of(text.split("\\s*,\\s*", -1))) {
      if (!byId.containsKey(id)) {
        throw new InputException(
            flag
                + " names '"
                + id
                + "', which is neither the id of a node nor a column of numbers in --inputs.");
      }
      nodes.set(byId.get(id));
    }
    return nodes;
  }

  private static BitSet marked(String flag, String column, Graph graph) {
    BitSet nodes = new BitSet();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      double value = graph.input(vertex, column);
      if (value != 0 && value != 1) {
        throw new InputException(
            "%s names the column %s, which must hold 0 or 1, and has %s for the node %s."
                .formatted(flag, column, value, graph.id(vertex)));
      }
      nodes.set(vertex, value == 1);
    }
    return nodes;
  }

  /** Whether a vertex never runs down. A gateway does not. */
  public boolean isMains(int vertex) {
    return mains.get(vertex);
  }

  /** Whether a vertex collects the data. */
  public boolean isGateway(int vertex) {
    return gateways.get(vertex);
  }

  /** How many such vertices there are. */
  public int mains() {
    return mains.cardinality();
  }

  /** How many of them collect the data. */
  public int gateways() {
    return gateways.cardinality();
  }

  /** The vertices that have no path to a gateway even while all nodes live. */
  BitSet cutOff(Graph graph) {
    int[] component = graph.components();
    BitSet reached = new BitSet();
    gateways.stream().forEach(gateway -> reached.set(component[gateway]));
    BitSet cutOff = new BitSet();
    IntStream.range(0, component.length)
        .filter(vertex -> !gateways.isEmpty() && !reached.get(component[vertex]))
        .forEach(cutOff::set);
    return cutOff;
  }

  /**
   * For each vertex, until when it has a path of live nodes to a gateway. Without a gateway, that
   * is until it dies.
   *
   * @param deaths the second at which each vertex dies
   */
  double[] connectedUntil(Graph graph, double[] deaths) {
    if (gateways.isEmpty()) {
      return deaths.clone();
    }
    // Dijkstra's algorithm, where a path is as good as the earliest death on it.
    double[] until = new double[deaths.length];
    BitSet reached = (BitSet) gateways.clone();
    PriorityQueue<Integer> open =
        new PriorityQueue<>(Comparator.comparingDouble(vertex -> -until[vertex]));
    gateways.stream()
        .forEach(
            gateway -> {
              until[gateway] = deaths[gateway];
              open.add(gateway);
            });
    while (!open.isEmpty()) {
      int vertex = open.remove();
      for (int other : graph.neighbours(vertex).filter(next -> !reached.get(next)).toArray()) {
        reached.set(other);
        until[other] = Math.min(until[vertex], deaths[other]);
        open.add(other);
      }
    }
    return until;
  }
}

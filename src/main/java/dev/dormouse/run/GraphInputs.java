package dev.dormouse.run;

import dev.dormouse.catalog.Description;
import dev.dormouse.engine.Environment;
import dev.dormouse.engine.NodeInputs;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import java.util.ArrayList;
import java.util.List;

/**
 * What a run's nodes get from its graph. It names only what they may ask for, since workers are
 * sent all that it names.
 */
final class GraphInputs implements NodeInputs {
  private final Graph graph;

  private final List<String> names = new ArrayList<>();

  GraphInputs(Graph graph, Description description, Environment environment) {
    this.graph = graph;

    if (environment.loss().isEmpty()) {
      names.add(DELIVERY);
    }
    if (description.readsData()) {
      names.add(WEIGHT);
      graph.inputNames().forEach(name -> names.add(INPUT + name));
    }
  }

  @Override
  public long id(int node) {
    return Graphs.nodeId(graph, node).orElse(0L);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public double number(String name, int node, int port) {
    if (name.equals(DELIVERY)) {
      int sender = graph.neighbour(node, port);
      return graph.value(sender, graph.port(sender, node)).orElse(0);
    }
    return name.equals(WEIGHT)
        ? graph.weight(node, port)
        : graph.input(node, name.substring(INPUT.length()));
  }
}

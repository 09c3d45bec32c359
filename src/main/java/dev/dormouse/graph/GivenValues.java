package dev.dormouse.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The values that a builder has been given for the directions of its edges. */
final class GivenValues {
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  void add(int from, int to, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("An edge's value must be finite, not " + value + ".");
    } else if (from != to) {
      ends.add(from);
      ends.add(to);
      values.add(value);
    }
  }

  /** The graph with each direction's mean, if there are values. */
  Graph attachTo(Graph graph) {
    if (values.isEmpty()) {
      return graph;
    }
    double[] means = new double[2 * graph.edges()];
    int[] counts = new int[means.length];
    for (int i = 0; i < values.size(); i++) {
      int from = ends.getInt(2 * i);
      int arc = graph.arc(from, graph.port(from, ends.getInt(2 * i + 1)));
      means[arc] += values.getDouble(i);
      counts[arc]++;
    }
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        int arc = graph.arc(vertex, port);
        int other = graph.neighbour(vertex, port);
        if (counts[arc] == 0 && counts[graph.arc(other, graph.port(other, vertex))] == 0) {
          throw new IllegalArgumentException(
              "The edge between " + vertex + " and " + other + " has no value, but others have.");
        }
        means[arc] = counts[arc] == 0 ? Double.NaN : means[arc] / counts[arc];
      }
    }
    return graph.with(graph.attributes().withValues(means));
  }
}

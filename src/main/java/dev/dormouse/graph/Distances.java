package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Distances in a graph, in edges. Internal. */
public final class Distances {
  private Distances() {}

  /** Each vertex's distance from the nearest of some, or −1 if there is no path. */
  public static int[] from(Graph graph, IntStream starts) {
    int[] distances = new int[graph.vertices()];
    Arrays.fill(distances, -1);
    IntArrayList reached = IntArrayList.toList(starts);
    reached.forEach(start -> distances[start] = 0);
    for (int i = 0; i < reached.size(); i++) {
      int vertex = reached.getInt(i);
      for (int port = 0; port < graph.degree(vertex); port++) {
        int other = graph.neighbour(vertex, port);
        if (distances[other] < 0) {
          distances[other] = distances[vertex] + 1;
          reached.add(other);
        }
      }
    }
    return distances;
  }

  /**
   * The longest distance that two searches find in a component. It is the diameter of a tree or a
   * ring, and at least half that of any graph.
   */
  public static int longestFound(Graph graph) {
    int[] component = graph.components();
    int[] distances = from(graph, IntStream.of(component).distinct());
    int[] farthest = component.clone();
    for (int vertex = 0; vertex < component.length; vertex++) {
      if (distances[vertex] > distances[farthest[component[vertex]]]) {
        farthest[component[vertex]] = vertex;
      }
    }
    return IntStream.of(
            from(graph, IntStream.of(component).distinct().map(first -> farthest[first])))
        .max()
        .orElse(0);
  }

  /**
   * The largest diameter of a component. Each search bounds the eccentricity of every vertex that
   * it reaches, which spares most of them their own.
   */
  public static int diameter(Graph graph) {
    int diameter = longestFound(graph);
    int[] component = graph.components();
    int[] sizes = new int[component.length];
    IntStream.of(component).forEach(first -> sizes[first]++);
    int[] atMost = IntStream.of(component).map(first -> sizes[first] - 1).toArray();
    for (int vertex = 0; vertex < atMost.length; vertex++) {
      if (atMost[vertex] > diameter) {
        int[] distances = from(graph, IntStream.of(vertex));
        int eccentricity = IntStream.of(distances).max().orElseThrow();
        diameter = Math.max(diameter, eccentricity);
        Arrays.setAll(
            atMost,
            other ->
                distances[other] < 0
                    ? atMost[other]
                    : Math.min(atMost[other], eccentricity + distances[other]));
      }
    }
    return diameter;
  }
}

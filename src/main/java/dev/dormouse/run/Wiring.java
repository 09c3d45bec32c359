package dev.dormouse.run;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.SplitMix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a run's graph its ports and its source. */
final class Wiring {
  private static final int UNSEEN = -1;

  private Wiring() {}

  static Graph of(Graph graph, Settings settings) {
    Optional<Integer> source =
        Keys.SOURCE
            .in(settings)
            .filter(name -> graph.vertices() > 0)
            .map(name -> vertex(graph, name, settings.seed()));
    String order = Keys.PORT_ORDER.in(settings);
    if (order.equals("oriented")) {
      return oriented(graph, source);
    }
    Graph ported = order.equals("random") ? Graphs.shuffled(graph, settings.seed()) : graph;
    return source.map(vertex -> withSources(ported, List.of(vertex))).orElse(ported);
  }

  private static int vertex(Graph graph, String name, long seed) {
    return name.equals(Keys.ANY_SOURCE)
        ? new SplitMix(seed, SplitMix.SOURCE_STREAM).nextInt(graph.vertices())
        : Graphs.named(graph, name, Keys.SOURCE.name());
  }

  private static Graph withSources(Graph graph, List<Integer> sources) {
    double[] column = new double[graph.vertices()];
    sources.forEach(vertex -> column[vertex] = 1);
    return Graphs.withInput(graph, Keys.SOURCE.name(), column);
  }

  /**
   * Port 0 leads to the parent in a depth-first search. That of a start leads to its last
   * neighbour, which closes a ring.
   */
  private static Graph oriented(Graph graph, Optional<Integer> source) {
    int[] parents = new int[graph.vertices()];
    Arrays.fill(parents, UNSEEN);
    int[] portsTried = new int[parents.length];
    List<Integer> starts = new ArrayList<>();
    for (int start :
        Stream.concat(source.stream(), IntStream.range(0, parents.length).boxed()).toList()) {
      if (parents[start] == UNSEEN) {
        starts.add(start);
        parents[start] =
            graph.degree(start) == 0 ? start : graph.neighbour(start, graph.degree(start) - 1);
        search(graph, start, parents, portsTried);
      }
    }
    return withSources(Graphs.withFirstPorts(graph, parents), starts);
  }

  private static void search(Graph graph, int start, int[] parents, int[] portsTried) {
    int vertex = start;
    while (vertex != start || portsTried[start] < graph.degree(start)) {
      if (portsTried[vertex] == graph.degree(vertex)) {
        vertex = parents[vertex];
        continue;
      }
      int next = graph.neighbour(vertex, portsTried[vertex]++);
      if (parents[next] == UNSEEN) {
        parents[next] = vertex;
        vertex = next;
      }
    }
  }
}

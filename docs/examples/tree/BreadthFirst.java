import dev.dormouse.check.Checker;
import dev.dormouse.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.IntStream;

/** The checker of tree.conf: each node's port leads one step closer to the source. */
public class BreadthFirst implements Checker<Integer> {
  @Override
  public Optional<String> check(Graph graph, List<Integer> ports) {
    int[] depths = depths(graph);
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      int port = ports.get(vertex);
      String gave = "Vertex " + graph.id(vertex) + " gave " + port;
      if (depths[vertex] == 0) {
        if (port != -1) {
          return Optional.of(gave + ", but the source must give -1.");
        }
      } else if (port < 0 || port >= graph.degree(vertex)) {
        return Optional.of(gave + ", which is none of its ports.");
      } else if (depths[graph.neighbour(vertex, port)] != depths[vertex] - 1) {
        return Optional.of(gave + ", a port that leads no closer to the source.");
      }
    }
    return Optional.empty();
  }

  private static int[] depths(Graph graph) {
    int[] depths = new int[graph.vertices()];
    Arrays.setAll(depths, vertex -> graph.input(vertex, "source") == 1 ? 0 : -1);
    Queue<Integer> reached = new ArrayDeque<>();
    IntStream.range(0, depths.length).filter(vertex -> depths[vertex] == 0).forEach(reached::add);
    while (!reached.isEmpty()) {
      int vertex = reached.remove();
      for (int other : graph.neighbours(vertex).toArray()) {
        if (depths[other] < 0) {
          depths[other] = depths[vertex] + 1;
          reached.add(other);
        }
      }
    }
    return depths;
  }
}

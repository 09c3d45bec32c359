package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Every graph of a few vertices, up to isomorphism. Internal. */
public final class SmallGraphs {
  /** With more vertices, the sets of edges would no longer fit in a table. */
  public static final int MOST_VERTICES = 7;

  private static final Map<Integer, List<Graph>> KNOWN = new ConcurrentHashMap<>();

  private SmallGraphs() {}

  /** One graph of each isomorphism class on n vertices, the fewest edges first. */
  public static List<Graph> on(int n) {
    return KNOWN.computeIfAbsent(n, SmallGraphs::enumerate);
  }

  /**
   * A set of edges is a bit mask here. Each mask that is still unmarked is a new class, and marks
   * all its relabellings.
   */
  private static List<Graph> enumerate(int n) {
    int pairs = n * (n - 1) / 2;
    List<int[]> relabellings = new ArrayList<>();
    permute(IntStream.range(0, n).toArray(), 0, order -> relabellings.add(pairsUnder(order)));
    BitSet marked = new BitSet();
    List<Graph> graphs = new ArrayList<>();
    for (int edges = 0; edges < 1 << pairs; edges = marked.nextClearBit(edges)) {
      graphs.add(graph(n, edges));
      for (int[] images : relabellings) {
        int image = 0;
        for (int rest = edges; rest != 0; rest &= rest - 1) {
          image |= images[Integer.numberOfTrailingZeros(rest)];
        }
        marked.set(image);
      }
    }
    graphs.sort(Comparator.comparingInt(Graph::edges));
    return List.copyOf(graphs);
  }

  /** The place of two vertices' bit in a mask. */
  private static int pair(int a, int b) {
    return a < b ? b * (b - 1) / 2 + a : pair(b, a);
  }

  /** For each pair, the mask of the pair that it becomes. */
  private static int[] pairsUnder(int[] order) {
    int[] images = new int[order.length * (order.length - 1) / 2];
    for (int b = 0; b < order.length; b++) {
      for (int a = 0; a < b; a++) {
        images[pair(a, b)] = 1 << pair(order[a], order[b]);
      }
    }
    return images;
  }

  private static void permute(int[] order, int fixed, Consumer<int[]> visitor) {
    if (fixed == order.length) {
      visitor.accept(order);
    }
    for (int i = fixed; i < order.length; i++) {
      ArrayUtils.swap(order, fixed, i);
      permute(order, fixed + 1, visitor);
      ArrayUtils.swap(order, fixed, i);
    }
  }

  private static Graph graph(int n, int edges) {
    GraphBuilder graph = new GraphBuilder();
    for (int b = 0; b < n; b++) {
      for (int a = 0; a < b; a++) {
        if ((edges >> pair(a, b) & 1) == 1) {
          graph.edge(a, b);
        }
      }
    }
    return graph.build(n);
  }
}

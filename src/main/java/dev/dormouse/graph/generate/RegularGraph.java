package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.SplitMix;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * A random regular graph, close to uniform: a circulant graph, mixed by ten random switches an
 * edge. Unlike pairing with restarts, that takes linear time at any degree.
 */
final class RegularGraph {
  private static final int SWITCHES_PER_EDGE = 10;

  private RegularGraph() {}

  static Graph generate(GeneratorArguments arguments) {
    int n = arguments.count("n", 1, Limits.VERTICES);
    int degree = arguments.count("degree", 0, n - 1);
    if (n % 2 == 1 && degree % 2 == 1) {
      throw new InputException("n and degree cannot both be odd.");
    }
    long size = (long) n * degree / 2;
    arguments.expect(n, size);
    Limits.checkHeap(50 * size, "Generating this graph");
    long[] edges = new long[(int) size];
    // The last half-lap of an odd degree joins opposite vertices.
    Arrays.setAll(edges, i -> pair(i % n, (i % n + (i / n < degree / 2 ? i / n + 1 : n / 2)) % n));
    mix(edges, arguments.random());
    GraphBuilder graph = new GraphBuilder();
    for (long edge : edges) {
      graph.edge((int) (edge >> Integer.SIZE), (int) edge);
    }
    return graph.build(n);
  }

  private static void mix(long[] edges, SplitMix random) {
    LongOpenHashSet present = new LongOpenHashSet(edges);
    for (long step = 0; step < (long) SWITCHES_PER_EDGE * edges.length; step++) {
      int i = (int) (step % edges.length);
      int j = random.nextInt(edges.length);
      long other = random.nextBoolean() ? edges[j] : Long.rotateLeft(edges[j], Integer.SIZE);
      long first = pair((int) (edges[i] >> Integer.SIZE), (int) (other >> Integer.SIZE));
      long second = pair((int) edges[i], (int) other);
      if (i != j
          && !isLoop(first)
          && !isLoop(second)
          && !present.contains(first)
          && !present.contains(second)) {
        present.remove(edges[i]);
        present.remove(edges[j]);
        edges[i] = first;
        edges[j] = second;
        present.add(first);
        present.add(second);
      }
    }
  }

  private static long pair(int a, int b) {
    return ((long) Math.min(a, b) << Integer.SIZE) | Math.max(a, b);
  }

  private static boolean isLoop(long edge) {
    return (int) (edge >> Integer.SIZE) == (int) edge;
  }
}

package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.Positions;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.UnitDisk;
import java.util.function.IntUnaryOperator;

/** Graphs drawn from a seed. */
final class RandomGraphs {
  private RandomGraphs() {}

  /** G(n, p) with p = degree / (n − 1), by the geometric skips of Batagelj and Brandes. */
  static Graph gnp(GeneratorArguments arguments) {
    int n = arguments.count("n");
    if (arguments.has("p") && arguments.has("degree")) {
      throw new InputException("give one of degree= and p=.");
    }
    double degree =
        arguments.has("p")
            ? arguments.number("p", 1) * Math.max(0, n - 1)
            : Math.min(arguments.number("degree", Limits.VERTICES), Math.max(0, n - 1));
    arguments.expect(n, (long) (n * degree / 2));
    SplitMix random = arguments.random();
    GraphBuilder graph = new GraphBuilder();
    fillRows(n, row -> row, degree / (n - 1), random, graph::edge);
    return graph.build(n);
  }

  /** Each left-right pair is an edge with one probability; with no degree, all are. */
  static Graph bipartite(GeneratorArguments arguments) {
    if (arguments.has("n") == (arguments.has("left") || arguments.has("right"))) {
      throw new InputException("give n=, or else left= and right=.");
    }
    int left = arguments.has("n") ? arguments.count("n") / 2 : arguments.count("left");
    int right = arguments.has("n") ? arguments.count("n") - left : arguments.count("right");
    double pairs = (double) left * right;
    double edges =
        arguments.has("degree")
            ? Math.min(pairs, arguments.number("degree", Limits.VERTICES) * (left + right) / 2)
            : pairs;
    arguments.expect((long) left + right, (long) edges);
    GraphBuilder graph = new GraphBuilder();
    fillRows(
        left,
        row -> right,
        edges / pairs,
        arguments.random(),
        (row, column) -> graph.edge(row, left + column));
    return graph.build(left + right);
  }

  /** Each vertex joins a random earlier one that has room for another edge. */
  static Graph boundedTree(GeneratorArguments arguments) {
    int n = arguments.count("n", 1, Limits.VERTICES);
    int most = arguments.count("max-degree", 2, Limits.VERTICES);
    arguments.expect(n, n);
    SplitMix random = arguments.random();
    GraphBuilder graph = new GraphBuilder();
    int[] degrees = new int[n];
    for (int vertex = 1; vertex < n; vertex++) {
      int parent;
      do {
        parent = random.nextInt(vertex);
      } while (degrees[parent] == most);
      degrees[parent]++;
      degrees[vertex]++;
      graph.edge(parent, vertex);
    }
    return graph.build(n);
  }

  private interface Cell {
    void pick(int row, int column);
  }

  /** Picks each cell of some rows with a probability, in time linear in the rows and the picks. */
  private static void fillRows(
      int rows, IntUnaryOperator width, double probability, SplitMix random, Cell cell) {
    double logMiss = StrictMath.log1p(-probability);
    long column = -1;
    int row = 0;
    while (probability > 0 && row < rows) {
      column += 1 + skip(random.nextDouble(), logMiss);
      while (row < rows && column >= width.applyAsInt(row)) {
        column -= width.applyAsInt(row++);
      }
      if (row < rows) {
        cell.pick(row, (int) column);
      }
    }
  }

  /**
   * Only {@code StrictMath} is the same on every machine. The quicker logarithm is within a few
   * ulps of it, so it settles every draw that is not next to a whole number.
   */
  static long skip(double uniform, double logMiss) {
    double quick = Math.log(1 - uniform) / logMiss;
    long below = (long) (quick * (1 - 1e-12));
    return quick < 1e18 && below == (long) (quick * (1 + 1e-12))
        ? below
        : (long) Math.min(1e18, StrictMath.log1p(-uniform) / logMiss);
  }

  /** Uniform points in the unit square. A degree is the mean for a point far from the border. */
  static Graph geometric(GeneratorArguments arguments) {
    int n = arguments.count("n");
    if (arguments.has("degree") == arguments.has("radius")) {
      throw new InputException("give one of degree= and radius=.");
    }
    double radius =
        arguments.has("radius")
            ? arguments.number("radius", 2)
            : Math.sqrt(
                arguments.number("degree", Limits.VERTICES) / (Math.PI * Math.max(1, n - 1)));
    arguments.expect(n, (long) (Math.min(1, 2 * radius * radius) * n * n / 2));
    Limits.checkHeap(100L * n, "Placing these points");
    SplitMix random = arguments.random();
    Positions.Builder places = new Positions.Builder();
    for (int vertex = 0; vertex < n; vertex++) {
      places.set(vertex, random.nextDouble(), random.nextDouble(), 0);
    }
    GraphBuilder graph = new GraphBuilder();
    places
        .build(n)
        .ifPresent(points -> UnitDisk.join(points, radius, graph.positions(points)::edge));
    return graph.build(n);
  }
}

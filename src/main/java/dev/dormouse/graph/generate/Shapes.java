package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.Positions;
import java.util.function.IntUnaryOperator;

/** Graphs with no randomness in them. */
final class Shapes {
  private Shapes() {}

  static Graph path(GeneratorArguments arguments) {
    int n = arguments.count("n");
    return hang(arguments, n, vertex -> vertex - 1).build(n);
  }

  static Graph cycle(GeneratorArguments arguments) {
    int n = arguments.count("n", 3, Limits.VERTICES);
    return hang(arguments, n, vertex -> vertex - 1).edge(0, n - 1).build(n);
  }

  /** Vertex 0 and n − 1 leaves. */
  static Graph star(GeneratorArguments arguments) {
    int n = arguments.count("n");
    return hang(arguments, n, vertex -> 0).build(n);
  }

  private static GraphBuilder hang(GeneratorArguments arguments, int n, IntUnaryOperator parent) {
    arguments.expect(n, n);
    GraphBuilder graph = new GraphBuilder();
    for (int vertex = 1; vertex < n; vertex++) {
      graph.edge(parent.applyAsInt(vertex), vertex);
    }
    return graph;
  }

  static Graph complete(GeneratorArguments arguments) {
    int n = arguments.count("n");
    arguments.expect(n, n * (n - 1L) / 2);
    GraphBuilder graph = new GraphBuilder();
    for (int vertex = 0; vertex < n; vertex++) {
      for (int other = 0; other < vertex; other++) {
        graph.edge(other, vertex);
      }
    }
    return graph.build(n);
  }

  static Graph hypercube(GeneratorArguments arguments) {
    if (arguments.has("n") == arguments.has("dimension")) {
      throw new InputException("give one of n= and dimension=.");
    }
    int dimension =
        arguments.has("n")
            ? (int) Math.round(Math.log(arguments.count("n", 1, 1 << 28)) / Math.log(2))
            : arguments.count("dimension", 0, 28);
    int n = 1 << dimension;
    arguments.expect(n, (long) n * dimension / 2);
    GraphBuilder graph = new GraphBuilder();
    for (int vertex = 0; vertex < n; vertex++) {
      for (int rest = vertex; rest != 0; rest &= rest - 1) {
        graph.edge(vertex, vertex ^ Integer.lowestOneBit(rest));
      }
    }
    return graph.build(n);
  }

  static Graph grid(GeneratorArguments arguments, boolean wraps) {
    if (arguments.has("n") && (arguments.has("rows") || arguments.has("columns"))) {
      throw new InputException("give n=, or else rows= and columns=.");
    }
    int rows =
        arguments.has("n")
            ? (int) Math.round(Math.sqrt(arguments.count("n", 1, Limits.VERTICES)))
            : arguments.count("rows");
    int columns =
        arguments.has("n")
            ? Math.round((float) arguments.count("n") / rows)
            : arguments.count("columns");
    long size = (long) rows * columns;
    arguments.expect(size, 2 * size);
    int n = (int) size;
    GraphBuilder graph = new GraphBuilder();
    Positions.Builder places = new Positions.Builder();
    for (int vertex = 0; vertex < n; vertex++) {
      int row = vertex / columns;
      int column = vertex % columns;
      places.set(vertex, column, row, 0);
      if (wraps || column + 1 < columns) {
        graph.edge(vertex, row * columns + (column + 1) % columns);
      }
      if (wraps || vertex + columns < n) {
        graph.edge(vertex, (vertex + columns) % n);
      }
    }
    places.build(n).ifPresent(graph::positions);
    return graph.build(n);
  }
}

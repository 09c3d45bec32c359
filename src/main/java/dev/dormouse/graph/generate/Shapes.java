package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Limits;
import java.util.function.IntUnaryOperator;

/** Graphs with no randomness in them. */
final class Shapes {
  private Shapes() {}

  static Graph path(Recipe recipe) {
    return hang(recipe.count("n"), vertex -> vertex - 1);
  }

  /** Vertex 0 and n − 1 leaves. */
  static Graph star(Recipe recipe) {
    return hang(recipe.count("n"), vertex -> 0);
  }

  private static Graph hang(int n, IntUnaryOperator parent) {
    Limits.checkSize(n, n);
    GraphBuilder graph = new GraphBuilder();
    for (int vertex = 1; vertex < n; vertex++) {
      graph.edge(parent.applyAsInt(vertex), vertex);
    }
    return graph.build(n);
  }

  static Graph complete(Recipe recipe) {
    int n = recipe.count("n");
    Limits.checkSize(n, n * (n - 1L) / 2);
    GraphBuilder graph = new GraphBuilder();
    for (int vertex = 0; vertex < n; vertex++) {
      for (int other = 0; other < vertex; other++) {
        graph.edge(other, vertex);
      }
    }
    return graph.build(n);
  }

  static Graph grid(Recipe recipe) {
    int columns = recipe.count("columns");
    long size = (long) recipe.count("rows") * columns;
    Limits.checkSize(size, 2 * size);
    int n = (int) size;
    GraphBuilder graph = new GraphBuilder();
    for (int vertex = 0; vertex < n; vertex++) {
      if (vertex % columns + 1 < columns) {
        graph.edge(vertex, vertex + 1);
      }
      if (vertex + columns < n) {
        graph.edge(vertex, vertex + columns);
      }
    }
    return graph.build(n);
  }
}

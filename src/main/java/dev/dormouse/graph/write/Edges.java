package dev.dormouse.graph.write;

import dev.dormouse.graph.Graph;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** A graph's edges as a file lists them, with their values. */
final class Edges {
  /** Takes an edge, and its value or an empty text. */
  interface Visitor {
    void write(int from, int to, String value) throws IOException;
  }

  private final Graph graph;

  /**
   * Whether some edge has different values each way, so that each direction needs an entry of its
   * own.
   */
  final boolean directed;

  Edges(Graph graph) {
    this.graph = graph;
    directed =
        graph.hasValues()
            && any(
                (vertex, port) -> {
                  int other = graph.neighbour(vertex, port);
                  return !graph
                      .value(vertex, port)
                      .equals(graph.value(other, graph.port(other, vertex)));
                });
  }

  private boolean any(BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, graph.vertices())
        .anyMatch(
            vertex ->
                IntStream.range(0, graph.degree(vertex)).anyMatch(port -> test.test(vertex, port)));
  }

  /** Whether the values are what METIS can hold: positive whole numbers, the same both ways. */
  boolean arePositiveWholes() {
    return graph.hasValues()
        && !directed
        && !any((vertex, port) -> !value(vertex, port).matches("[1-9]\\d{0,8}"));
  }

  String value(int vertex, int port) {
    OptionalDouble value = graph.value(vertex, port);
    return value.isEmpty() ? "" : Double.toString(value.getAsDouble()).replaceFirst("\\.0$", "");
  }

  /**
   * Visits each edge once, or each direction that has a value. If asked, a vertex with none is
   * paired with itself.
   */
  void forEach(boolean loops, Visitor visitor) throws IOException {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (loops && graph.degree(vertex) == 0) {
        visitor.write(vertex, vertex, graph.hasValues() ? "0" : "");
      }
      for (int port = 0; port < graph.degree(vertex); port++) {
        if (directed
            ? graph.value(vertex, port).isPresent()
            : vertex < graph.neighbour(vertex, port)) {
          visitor.write(vertex, graph.neighbour(vertex, port), value(vertex, port));
        }
      }
    }
  }

  /** A value between two texts, or nothing. */
  static String between(String before, String value, String after) {
    return value.isEmpty() ? "" : before + value + after;
  }
}

package dev.dormouse.check;

import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks colours that are numbered from 0. */
public final class ColouringCheck {
  private ColouringCheck() {}

  /** No two neighbours share a colour. */
  public static Optional<String> proper(Graph graph, List<Integer> colours) {
    return IntStream.range(0, graph.vertices())
        .boxed()
        .flatMap(
            vertex ->
                graph
                    .neighbours(vertex)
                    .filter(other -> colours.get(other).equals(colours.get(vertex)))
                    .mapToObj(
                        other ->
                            "Vertices "
                                + graph.id(vertex)
                                + " and "
                                + graph.id(other)
                                + " are adjacent, and both have the colour "
                                + colours.get(vertex)
                                + "."))
        .findFirst();
  }

  /** No vertex has a colour above its degree, so there are at most Δ + 1. */
  public static Optional<String> withinDegree(Graph graph, List<Integer> colours) {
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> colours.get(vertex) < 0 || colours.get(vertex) > graph.degree(vertex))
        .mapToObj(
            vertex ->
                "Vertex "
                    + graph.id(vertex)
                    + " has the colour "
                    + colours.get(vertex)
                    + ", which is not from 0 to its degree.")
        .findFirst();
  }
}

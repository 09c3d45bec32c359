package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A (Δ + 1)-colouring. A node outputs its colour, as an {@code Integer} from 0. */
public final class Colouring implements Problem {
  @Override
  public String label() {
    return "colouring";
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Integer.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    List<Integer> colours = run.values(Integer.class, vertex -> 0);
    return new CheckReport()
        .fact("colours", run.finished().map(colours::get).distinct().count())
        .check("proper", () -> clashes(run.survivors(), colours).findFirst())
        .check("at most degree + 1 colours", () -> outOfRange(run.graph(), colours).findFirst());
  }

  /** A sentence for each edge whose ends share a colour. */
  private static Stream<String> clashes(Graph graph, List<Integer> colours) {
    return IntStream.range(0, graph.vertices())
        .boxed()
        .flatMap(
            vertex ->
                graph
                    .neighbours(vertex)
                    .filter(
                        other -> other > vertex && colours.get(other).equals(colours.get(vertex)))
                    .mapToObj(
                        other ->
                            "Vertices %s and %s are adjacent, and both have the colour %s."
                                .formatted(
                                    graph.id(vertex), graph.id(other), colours.get(vertex))));
  }

  /**
   * A sentence for each vertex whose colour is above its degree. Without one, there are at most Δ +
   * 1 colours.
   */
  private static Stream<String> outOfRange(Graph graph, List<Integer> colours) {
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> colours.get(vertex) < 0 || colours.get(vertex) > graph.degree(vertex))
        .mapToObj(
            vertex ->
                "Vertex %s has the colour %s, which is not from 0 to its degree."
                    .formatted(graph.id(vertex), colours.get(vertex)));
  }
}

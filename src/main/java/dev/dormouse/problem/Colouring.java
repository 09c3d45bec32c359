package dev.dormouse.problem;

import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A (Δ + 1)-colouring. A node outputs its colour, as an {@code Integer} from 0. */
public enum Colouring implements Problem {
  /** No colour is over the graph's largest degree. */
  BY_LARGEST_DEGREE,
  /** No colour is over its own vertex's degree, as a greedy colouring promises. */
  BY_OWN_DEGREE;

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
        .roles(vertex -> run.has(vertex) ? "colour " + colours.get(vertex) : "")
        .fact("colours", run.finished().map(colours::get).distinct().count())
        .checkAndCount(
            "proper",
            "conflicts",
            () ->
                run.edgesWhere(
                    (a, b) -> colours.get(a).equals(colours.get(b)),
                    vertex -> "both have the colour " + colours.get(vertex)))
        .checkAndCount(
            run.colours()
                    .map(most -> "at most " + most + " colours")
                    .orElse("at most Δ + 1 colours for the largest degree Δ")
                + (this == BY_OWN_DEGREE ? " (none above its own vertex's degree)" : ""),
            "uncovered",
            () -> outOfRange(run, colours));
  }

  private Stream<Failure> outOfRange(FinishedRun run, List<Integer> colours) {
    Graph graph = run.graph();
    int largest = run.colours().map(most -> most - 1).orElse(graph.maxDegree());
    IntUnaryOperator most =
        vertex -> this == BY_OWN_DEGREE ? Math.min(largest, graph.degree(vertex)) : largest;
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> colours.get(vertex) < 0 || colours.get(vertex) > most.applyAsInt(vertex))
        .mapToObj(
            vertex ->
                Witness.at(
                    graph,
                    "Vertex %%s has the colour %s, which is not from 0 to %s."
                        .formatted(colours.get(vertex), most.applyAsInt(vertex)),
                    vertex));
  }
}

package dev.dormouse.problem;

import static java.util.Objects.requireNonNull;

import dev.dormouse.ending.Failure;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Output;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A run in which every node finished, crashed or gave up.
 *
 * @param graph its graph
 * @param ids the IDs that were handed out
 * @param execution what the nodes gave
 * @param faulty whether faults were injected, whether or not any struck
 * @param componentBound n′, the most nodes that a tree may have; unlimited for an algorithm that
 *     builds none
 * @param colours how many a colouring may have, if that is not Δ + 1
 */
public record FinishedRun(
    Graph graph,
    IntToLongFunction ids,
    Execution execution,
    boolean faulty,
    long componentBound,
    Optional<Integer> colours) {
  /** Whether a vertex has an output. */
  boolean has(int vertex) {
    return execution.tallies().get(vertex).output() != null;
  }

  /** A failure for each edge between such vertices that passes a test. */
  Stream<Failure> edgesWhere(Graph.EdgeTest test, IntFunction<String> fault) {
    return finished()
        .boxed()
        .flatMap(
            vertex ->
                graph
                    .neighbours(vertex)
                    .filter(other -> other > vertex && has(other) && test.test(vertex, other))
                    .mapToObj(
                        other ->
                            Witness.at(
                                graph,
                                "Vertices %s and %s are adjacent, and " + fault.apply(vertex) + ".",
                                vertex,
                                other)));
  }

  /** The vertices that have an output. */
  IntStream finished() {
    return IntStream.range(0, graph.vertices()).filter(this::has);
  }

  /** The graph with only the edges between such vertices. */
  Graph survivors() {
    return execution.lacksOutputs() ? Graphs.filtered(graph, (a, b) -> has(a) && has(b)) : graph;
  }

  /** The output of a vertex that has one. */
  Output<?> of(int vertex) {
    return requireNonNull(execution.tallies().get(vertex).output());
  }

  /** The outputs, with a stand-in for each vertex that has none. */
  <T> List<T> values(Class<T> type, IntFunction<T> standIn) {
    return IntStream.range(0, graph.vertices())
        .mapToObj(vertex -> has(vertex) ? type.cast(of(vertex).value()) : standIn.apply(vertex))
        .toList();
  }
}

package dev.dormouse.catalog;

import static java.util.Objects.requireNonNull;

import dev.dormouse.check.CheckReport;
import dev.dormouse.engine.Execution;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.model.Algorithm;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Hands one kind of output to the checks that suit it. */
public interface Verifier {
  /** What an algorithm computes. */
  enum Problem {
    MIS,
    TREE,
    WEIGHTED_TREE,
    COLOURING,
    /** Only its outputs will tell. */
    UNKNOWN
  }

  /**
   * A run in which every node finished, or was stopped by a fault.
   *
   * @param graph its graph
   * @param ids the IDs that were handed out
   * @param algorithm what the nodes ran
   * @param execution what they gave
   * @param faulty whether faults were injected
   */
  record Finished(
      Graph graph,
      IntToLongFunction ids,
      Algorithm<?> algorithm,
      Execution execution,
      boolean faulty) {
    /** Whether a vertex has an output. */
    boolean has(int vertex) {
      return execution.tallies().get(vertex).output() != null;
    }

    /** The graph with only the edges between such vertices. */
    Graph survivors() {
      return execution.hasGaps() ? Graphs.filtered(graph, (a, b) -> has(a) && has(b)) : graph;
    }

    /** The outputs, with a stand-in for each vertex that has none. */
    <T> List<T> outputs(Class<T> type, IntFunction<T> standIn) {
      return IntStream.range(0, graph.vertices())
          .mapToObj(
              vertex ->
                  has(vertex)
                      ? type.cast(requireNonNull(execution.tallies().get(vertex).output()).value())
                      : standIn.apply(vertex))
          .toList();
    }
  }

  /** The problem whose solutions this verifies. */
  Problem problem();

  /** Makes the checks. */
  CheckReport verify(Finished run);
}

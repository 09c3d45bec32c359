package dev.dormouse.problem;

import dev.dormouse.algorithm.ldt.Peers;
import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Tally;
import dev.dormouse.graph.Graph;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Says which nodes gave up, and why. Internal. */
public final class GaveUp {
  static final String NO_TREE = "it could not build one tree on that component";

  private GaveUp() {}

  /** Fails a report if some node stopped with no output, for a reason that it gave. */
  public static void withoutOutput(FinishedRun run, CheckReport report) {
    Execution execution = run.execution();
    int[] vertices = execution.having(Counter.GAVE_UP_IN).toArray();
    if (vertices.length == 0 || report.failsWithoutFaults()) {
      return;
    }
    Tally first = execution.tallies().get(vertices[0]);
    String reason = first.remarks().gaveUpBecause();
    // Stored results have this sentence for a tree, so it keeps its own words.
    String sentence =
        reason.equals(Peers.CAME_APART)
            ? "The tree of vertex %s came apart under the faults in round %s, and %s vertices stopped for that."
            : "Vertex %s gave up in round %s (%s did in all): %s.";
    report.fail(
        Failure.of(
            Kind.GAVE_UP,
            sentence.formatted(
                run.graph().id(vertices[0]),
                first.get(Counter.GAVE_UP_IN),
                vertices.length,
                reason),
            vertices[0]));
  }

  /**
   * Fails a report if the output of some node says that it could not build a tree. A node cannot
   * tell why, but the size of its component does.
   *
   * @param components for each vertex, a vertex that stands for all that it tried to build a tree
   *     with
   */
  static void onTrees(
      FinishedRun run, IntPredicate gaveUp, Supplier<int[]> components, CheckReport report) {
    Graph graph = run.graph();
    int[] vertices = IntStream.range(0, graph.vertices()).filter(gaveUp).toArray();
    if (vertices.length == 0) {
      return;
    }
    int[] component = components.get();
    int[] sizes = new int[component.length];
    IntStream.of(component).forEach(first -> sizes[first]++);
    OptionalInt tooLarge =
        IntStream.of(vertices)
            .filter(vertex -> sizes[component[vertex]] > run.componentBound())
            .findFirst();
    if (tooLarge.isPresent()) {
      report.failWithoutFaults(
          failure(
              graph,
              tooLarge.getAsInt(),
              vertices.length,
              "its component has more nodes than the component-bound setting allows"));
    } else {
      report.fail(
          failure(
              graph,
              vertices[0],
              vertices.length,
              run.execution().faultsStruck() ? "its tree came apart under the faults" : NO_TREE));
    }
  }

  /** Names the first of the vertices whose output says that they gave up, if there is one. */
  static Optional<Failure> failure(Graph graph, IntPredicate gaveUp, String why) {
    int[] vertices = IntStream.range(0, graph.vertices()).filter(gaveUp).toArray();
    return IntStream.of(vertices)
        .mapToObj(first -> failure(graph, first, vertices.length, why))
        .findFirst();
  }

  private static Failure failure(Graph graph, int vertex, int count, String why) {
    return Witness.at(graph, "Vertex %s gave up (" + count + " did in all): " + why + ".", vertex)
        .as(Kind.GAVE_UP);
  }
}

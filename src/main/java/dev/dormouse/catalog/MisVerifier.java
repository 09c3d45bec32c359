package dev.dormouse.catalog;

import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.MisCheck;
import dev.dormouse.graph.Graph;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Verifies a maximal independent set, and the order in which a greedy algorithm found it. */
enum MisVerifier implements Verifier {
  /** The outputs are {@code Boolean}, and any MIS will do. */
  ANY,
  /** The order is that of the IDs that were handed out, whatever the nodes say. */
  GREEDY_BY_ID,
  /** The order is the one that the nodes drew, through LDT-MIS. */
  GREEDY_BY_SHUFFLE,
  /** The order is the one that the nodes drew, as coins or priorities. */
  GREEDY_BY_PRIORITY;

  @Override
  public Problem problem() {
    return Problem.MIS;
  }

  @Override
  public CheckReport verify(Finished run) {
    Graph graph = run.graph();
    IntToLongFunction ids = run.ids();
    return switch (this) {
      case ANY -> mis(graph, run.execution().outputs(Boolean.class)::get);
      case GREEDY_BY_ID ->
          inOrder(
              graph, verdicts(run), (a, b) -> Long.compare(ids.applyAsLong(a), ids.applyAsLong(b)));
      case GREEDY_BY_SHUFFLE -> inDrawnOrder(graph, verdicts(run), GaveUp.TOO_LARGE);
      case GREEDY_BY_PRIORITY ->
          inDrawnOrder(
              graph,
              verdicts(run),
              "it drew the same place in the order as a neighbour, or ran out of rounds");
    };
  }

  private static List<Verdict> verdicts(Finished run) {
    return run.execution().outputs(Verdict.class);
  }

  private static CheckReport mis(Graph graph, IntPredicate member) {
    BitSet mis = new BitSet();
    IntStream.range(0, graph.vertices()).filter(member).forEach(mis::set);
    return new CheckReport()
        .claims(mis)
        .check("independent", () -> MisCheck.independent(graph, mis::get))
        .check("maximal", () -> MisCheck.maximal(graph, mis::get));
  }

  private static CheckReport inDrawnOrder(Graph graph, List<Verdict> verdicts, String whyGiveUp) {
    Comparator<Verdict> drawn =
        Comparator.comparingLong(Verdict::batch).thenComparingLong(Verdict::position);
    CheckReport report =
        inOrder(graph, verdicts, (a, b) -> drawn.compare(verdicts.get(a), verdicts.get(b)));
    verdicts.stream()
        .mapToLong(Verdict::component)
        .filter(size -> size > 0)
        .max()
        .ifPresent(size -> report.fact("largestComponent", size));
    IntPredicate undecided = vertex -> verdicts.get(vertex).state() == Verdict.State.GAVE_UP;
    OptionalInt witness = IntStream.range(0, graph.vertices()).filter(undecided).findFirst();
    if (witness.isPresent() || report.failure().isPresent()) {
      Optional<String> collision = collision(graph, verdicts, witness);
      String why =
          collision.isPresent() ? "it could not build one tree on that component" : whyGiveUp;
      report.fail(
          collision.map(cause -> cause + " ").orElse("")
              + GaveUp.witness(graph, undecided, why).or(report::failure).orElseThrow());
    }
    return report;
  }

  private static CheckReport inOrder(Graph graph, List<Verdict> verdicts, IntBinaryOperator order) {
    IntPredicate member = vertex -> verdicts.get(vertex).inMis();
    return mis(graph, member).check("greedy order", () -> MisCheck.greedy(graph, member, order));
  }

  /**
   * Looks for equal IDs among nodes that ran LDT-MIS together, and with the witness if there is
   * one.
   */
  private static Optional<String> collision(
      Graph graph, List<Verdict> verdicts, OptionalInt witness) {
    int[] component = graph.components((a, b) -> verdicts.get(a).ranWith(verdicts.get(b)));
    Map<List<Long>, Integer> holders = new HashMap<>();
    for (int vertex = 0; vertex < component.length; vertex++) {
      long id = verdicts.get(vertex).id();
      Integer other = id == 0 ? null : holders.put(List.of((long) component[vertex], id), vertex);
      if (other != null && component[vertex] == component[witness.orElse(vertex)]) {
        return Optional.of(
            "ID collision: vertices %s and %s, of one component, both drew the ID %s."
                .formatted(graph.id(other), graph.id(vertex), id));
      }
    }
    return Optional.empty();
  }
}

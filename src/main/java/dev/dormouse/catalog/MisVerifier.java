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
    if (this == ANY) {
      return mis(run, run.outputs(Boolean.class, vertex -> false)::get);
    }
    List<Verdict> verdicts =
        run.outputs(Verdict.class, vertex -> new Verdict(Verdict.State.OUT, 0, 0, 0, 0));
    CheckReport report = mis(run, vertex -> verdicts.get(vertex).inMis());
    IntPredicate member = report.mis().orElseThrow()::get;
    // Under faults any MIS is a success, and nobody expects the greedy one.
    if (!run.faulty()) {
      report.check(
          "greedy order", () -> MisCheck.greedy(run.graph(), member, order(run.ids(), verdicts)));
    }
    return this == GREEDY_BY_ID ? report : explain(run, verdicts, report);
  }

  private IntBinaryOperator order(IntToLongFunction ids, List<Verdict> verdicts) {
    Comparator<Verdict> drawn =
        Comparator.comparingLong(Verdict::batch).thenComparingLong(Verdict::position);
    return this == GREEDY_BY_ID
        ? (a, b) -> Long.compare(ids.applyAsLong(a), ids.applyAsLong(b))
        : (a, b) -> drawn.compare(verdicts.get(a), verdicts.get(b));
  }

  private static CheckReport mis(Finished run, IntPredicate member) {
    Graph graph = run.graph();
    BitSet mis = new BitSet();
    IntStream.range(0, graph.vertices()).filter(member).forEach(mis::set);
    CheckReport report =
        new CheckReport()
            .claims(mis)
            .check("independent", () -> MisCheck.independent(graph, mis::get))
            .check("maximal", () -> MisCheck.maximal(graph, mis::get, run::has));
    boolean right = report.failure().isEmpty();
    return report
        .damage("conflicts", right ? 0 : MisCheck.conflicts(graph, mis::get))
        .damage("uncovered", right ? 0 : MisCheck.uncovered(graph, mis::get, run::has).count());
  }

  /** Adds what the nodes' own words show. */
  private CheckReport explain(Finished run, List<Verdict> verdicts, CheckReport report) {
    Graph graph = run.graph();
    String whyGiveUp =
        this == GREEDY_BY_SHUFFLE
            ? GaveUp.onItsTree(run)
            : "it drew the same place in the order as a neighbour, or ran out of rounds";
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

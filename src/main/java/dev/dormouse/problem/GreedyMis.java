package dev.dormouse.problem;

import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.graph.Graph;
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

/** The MIS that sequential greedy finds in some order. A node outputs a {@link Verdict}. */
public enum GreedyMis implements Problem {
  /** The order is that of the IDs that were handed out, whatever the nodes say. */
  BY_ID,
  /** The order is the one that the nodes drew, through LDT-MIS. */
  BY_SHUFFLE,
  /** The order is the one that the nodes drew, as coins or priorities. */
  BY_PRIORITY;

  @Override
  public String label() {
    return Mis.NAME;
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Verdict.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.graph();
    List<Verdict> verdicts =
        run.values(Verdict.class, vertex -> new Verdict(Verdict.State.OUT, 0, 0, 0, 0));
    CheckReport report = new Mis().check(run);
    // Under faults any MIS is a success, and nobody expects the greedy one.
    if (!run.faulty()) {
      IntPredicate member = report.mis().orElseThrow()::get;
      report.check("greedy order", () -> Mis.greedy(graph, member, order(run.ids(), verdicts)));
    }
    verdicts.stream()
        .mapToLong(Verdict::component)
        .filter(size -> size > 0 && this != BY_ID)
        .max()
        .ifPresent(size -> report.fact("largestComponent", size));
    IntPredicate undecided = vertex -> verdicts.get(vertex).state() == Verdict.State.GAVE_UP;
    OptionalInt witness = IntStream.range(0, graph.vertices()).filter(undecided).findFirst();
    if (witness.isEmpty() && report.failure().isEmpty()) {
      return report;
    }

    int[] components = graph.components((a, b) -> verdicts.get(a).ranWith(verdicts.get(b)));
    Optional<Failure> collision =
        this == BY_SHUFFLE ? collision(graph, verdicts, components, witness) : Optional.empty();
    if (collision.isPresent()) {
      Optional<Failure> effect =
          GaveUp.failure(graph, undecided, GaveUp.NO_TREE).or(report::failure);
      report.fail(
          collision
              .get()
              .saying(collision.get().sentence() + " " + effect.orElseThrow().sentence()));
    } else if (this == BY_SHUFFLE) {
      GaveUp.onTrees(run, undecided, () -> components, report);
    } else {
      GaveUp.failure(
              graph,
              undecided,
              "it drew the same place in the order as a neighbour, or ran out of rounds")
          .ifPresent(report::fail);
    }
    return report;
  }

  private IntBinaryOperator order(IntToLongFunction ids, List<Verdict> verdicts) {
    Comparator<Verdict> drawn =
        Comparator.comparingLong(Verdict::batch).thenComparingLong(Verdict::position);
    return this == BY_ID
        ? (a, b) -> Long.compare(ids.applyAsLong(a), ids.applyAsLong(b))
        : (a, b) -> drawn.compare(verdicts.get(a), verdicts.get(b));
  }

  /**
   * Looks for equal IDs among nodes that ran LDT-MIS together, and with the witness if there is
   * one.
   */
  private static Optional<Failure> collision(
      Graph graph, List<Verdict> verdicts, int[] component, OptionalInt witness) {
    Map<List<Long>, Integer> holders = new HashMap<>();
    for (int vertex = 0; vertex < component.length; vertex++) {
      long id = verdicts.get(vertex).id();
      Integer other = id == 0 ? null : holders.put(List.of((long) component[vertex], id), vertex);
      if (other != null && component[vertex] == component[witness.orElse(vertex)]) {
        return Optional.of(
            Witness.at(
                graph,
                "ID collision: vertices %s and %s, of one component, both drew the ID " + id + ".",
                other,
                vertex));
      }
    }
    return Optional.empty();
  }
}

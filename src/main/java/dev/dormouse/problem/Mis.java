package dev.dormouse.problem;

import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.engine.Output;
import dev.dormouse.graph.Graph;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A maximal independent set. A node outputs whether it is in the set, as a {@code Boolean} or in a
 * {@link Verdict}.
 */
public final class Mis implements Problem {
  /** The problem's name. */
  public static final String NAME = "mis";

  @Override
  public String label() {
    return NAME;
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Boolean.class || outputType == Verdict.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.graph();
    BitSet mis = new BitSet();
    run.finished().filter(vertex -> isMember(run.of(vertex))).forEach(mis::set);
    CheckReport report =
        new CheckReport()
            .claims(mis)
            .check("independent", () -> independent(graph, mis::get))
            .check("maximal", () -> maximal(graph, mis::get, run::has));
    boolean right = report.failure().isEmpty();
    return report
        .damage("conflicts", right ? 0 : conflicts(graph, mis::get))
        .damage("uncovered", right ? 0 : uncovered(graph, mis::get, run::has).count());
  }

  private static boolean isMember(Output<?> output) {
    return output.value() instanceof Verdict verdict
        ? verdict.inMis()
        : output.value().equals(true);
  }

  /** No two members are adjacent. */
  static Optional<Failure> independent(Graph graph, IntPredicate member) {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      int other = member.test(vertex) ? neighbour(graph, vertex, member) : -1;
      if (other >= 0) {
        return Optional.of(
            Witness.at(
                graph, "Vertices %s and %s are adjacent, and both are in the set.", vertex, other));
      }
    }
    return Optional.empty();
  }

  /** The number of edges with both ends in the set. */
  static long conflicts(Graph graph, IntPredicate member) {
    return IntStream.range(0, graph.vertices())
            .filter(member)
            .mapToLong(vertex -> graph.neighbours(vertex).filter(member).count())
            .sum()
        / 2;
  }

  /** Every other vertex that is alive has a member beside it. */
  static Optional<Failure> maximal(Graph graph, IntPredicate member, IntPredicate alive) {
    return uncovered(graph, member, alive)
        .mapToObj(
            vertex ->
                Witness.at(
                    graph,
                    "Vertex %s is not in the set, and nor is any of its neighbours.",
                    vertex))
        .findFirst();
  }

  /** The vertices that have none. */
  static IntStream uncovered(Graph graph, IntPredicate member, IntPredicate alive) {
    return IntStream.range(0, graph.vertices())
        .filter(
            vertex ->
                !member.test(vertex) && neighbour(graph, vertex, member) < 0 && alive.test(vertex));
  }

  /**
   * An independent set is the one that sequential greedy finds. By induction along the order, that
   * is so exactly if every other vertex has a member beside it that comes earlier.
   */
  static Optional<Failure> greedy(Graph graph, IntPredicate member, IntBinaryOperator order) {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      int later = vertex;
      IntPredicate earlierMember =
          other -> member.test(other) && order.applyAsInt(other, later) < 0;
      if (!member.test(vertex) && neighbour(graph, vertex, earlierMember) < 0) {
        return Optional.of(
            Witness.at(
                graph,
                "Vertex %s is not in the set, but no earlier neighbour is, so this is not the greedy MIS.",
                vertex));
      }
    }
    return Optional.empty();
  }

  private static int neighbour(Graph graph, int vertex, IntPredicate test) {
    for (int port = 0; port < graph.degree(vertex); port++) {
      if (test.test(graph.neighbour(vertex, port))) {
        return graph.neighbour(vertex, port);
      }
    }
    return -1;
  }
}

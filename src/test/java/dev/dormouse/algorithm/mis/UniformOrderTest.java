package dev.dormouse.algorithm.mis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On many copies of a small graph, each MIS comes as often as random greedy finds it. */
@Tag("thorough")
class UniformOrderTest {
  private static final int N = 6;
  private static final int COPIES = 6000;
  private static final Graph SMALL =
      new GraphBuilder().edge(0, 1).edge(1, 2).edge(2, 0).edge(2, 3).edge(3, 4).edge(4, 5).build(N);

  /** Plays sequential greedy in every order, and counts the orders that give each set. */
  private static void enumerate(int placed, int set, SortedMap<Integer, Integer> orders) {
    if (Integer.bitCount(placed) == N) {
      orders.merge(set, 1, Integer::sum);
    }
    for (int vertex = 0; vertex < N; vertex++) {
      int next = vertex;
      if ((placed >> vertex & 1) == 0) {
        boolean free =
            IntStream.range(0, SMALL.degree(next))
                .allMatch(port -> (set >> SMALL.neighbour(next, port) & 1) == 0);
        enumerate(placed | 1 << vertex, free ? set | 1 << vertex : set, orders);
      }
    }
  }

  private static double fit(String algorithm, String... changes) {
    SortedMap<Integer, Integer> orders = new TreeMap<>();
    enumerate(0, 0, orders);
    Result result = Fixtures.run(algorithm, Fixtures.copies(SMALL, COPIES), 1, changes);
    List<Integer> sets = List.copyOf(orders.keySet());
    long[] seen = new long[sets.size()];
    for (int copy = 0; copy < COPIES; copy++) {
      int first = copy * N;
      seen[
          sets.indexOf(
              IntStream.range(0, N).map(v -> result.inMis(first + v) ? 1 << v : 0).sum())]++;
    }
    return new ChiSquareTest()
        .chiSquareTest(orders.values().stream().mapToDouble(count -> count).toArray(), seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ldt-mis", "ldt-mis-round"})
  void theOrderIsUniformEvenIfTheIdsAreSorted(String algorithm) {
    assertThat(fit(algorithm, "ids.order=ascending", "ldt.component-bound=6")).isGreaterThan(0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "awake-mis, auto",
    "awake-mis, 1",
    "awake-mis-round, 1",
    "vt-mis, auto",
    "awake-mis-lean, auto",
    "awake-mis-averaged, 1",
    "parallel-greedy, auto",
    "sleeping-mis, auto",
    "sleeping-mis-fast, auto"
  })
  void theOrderIsUniform(String algorithm, String batches) {
    assertThat(fit(algorithm, "awake-mis.batches-per-group=" + batches)).isGreaterThan(0.001);
  }

  @Test
  void aFixedOrderDoesNotFit() {
    assertThat(fit("vt-mis", "ids.order=ascending")).isLessThan(1e-9);
  }
}

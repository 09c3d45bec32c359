package dev.dormouse.algorithm.mis;

import static dev.dormouse.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.study.Sample;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeanMisTest {
  private static final List<String> GRAPHS =
      List.of("path:n=200", "complete:n=40", "gnp:n=400,degree=12", "grid:rows=12,columns=12");

  private static List<Boolean> members(Result result) {
    assertThat(result.failure()).isEmpty();
    return result.outputs(Verdict.class).stream().map(Verdict::inMis).toList();
  }

  /** Parallel greedy draws the same priorities from a seed, so it must find the same set. */
  @ParameterizedTest
  @CsvSource({"auto, auto, 4", "0, 1, 0", "2, 1, 2", "3, 2, 0", "3, 3, 3", "1, 5, 4", "4, 1, 40"})
  void tiesAndLateNodesDoNotChangeTheSet(String depth, String slots, int tieRounds) {
    for (String graph : GRAPHS) {
      for (long seed = 1; seed <= 15; seed++) {
        Result lean =
            run(
                "awake-mis-lean",
                graph,
                seed,
                "awake-mis-lean.depth=" + depth,
                "awake-mis-lean.slots=" + slots,
                "awake-mis-lean.tie-rounds=" + tieRounds);
        assertThat(members(lean)).isEqualTo(members(run("parallel-greedy", graph, seed)));
      }
    }
  }

  @Test
  void withNoRoundsForTiesTheLateNodesFinishInOvertime() {
    Result result =
        run(
            "awake-mis-lean",
            "gnp:n=400,degree=12",
            1,
            "awake-mis-lean.depth=3",
            "awake-mis-lean.slots=2",
            "awake-mis-lean.tie-rounds=0");
    assertThat(result.rounds()).isGreaterThan(8 * 3);
  }

  @Test
  void theScheduleIsPolylogarithmic() {
    // N = 2^40: 128 batches of 1,600 slots of 5 rounds.
    assertThat(
            run("awake-mis-lean", "gnp:n=400,degree=12", 1, "model.size-bound=" + (1L << 40))
                .rounds())
        .isBetween(500_000L, 128L * 8001);
  }

  @Test
  @Tag("thorough")
  void itsWorstNodeIsAwakeLessThanLubysOnADenseRandomGraph() {
    Graph graph = Fixtures.graph("gnp:n=20000,degree=100");
    ToDoubleFunction<String> median =
        algorithm ->
            Sample.Spread.of(
                    LongStream.rangeClosed(1, 5)
                        .mapToDouble(seed -> (double) run(algorithm, graph, seed).maxAwake()))
                .orElseThrow()
                .median();
    assertThat(median.applyAsDouble("awake-mis-lean"))
        .isLessThanOrEqualTo(0.75 * median.applyAsDouble("luby"));
  }
}

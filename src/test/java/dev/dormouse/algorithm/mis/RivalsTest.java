package dev.dormouse.algorithm.mis;

import static dev.dormouse.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RivalsTest {
  @ParameterizedTest
  @ValueSource(strings = {"sleeping-mis", "sleeping-mis-fast", "awake-mis-averaged"})
  void theMeanIsFlat(String algorithm) {
    double small = run(algorithm, "gnp:n=1000,degree=10", 1).meanAwake();
    assertThat(run(algorithm, "gnp:n=64000,degree=10", 1).meanAwake())
        .isCloseTo(small, within(0.35));
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 20, 1L << 21, 1L << 62})
  void theDeepestRecursionStillFitsALong(long sizeBound) {
    Result result = run("sleeping-mis", "gnp:n=300,degree=6", 1, "model.size-bound=" + sizeBound);
    assertThat(result.failure()).isEmpty();
    assertThat(result.rounds()).isGreaterThan(1L << 60);
  }

  @Test
  void theAveragedAlgorithmReachesItsLeaves() {
    Result result =
        run("awake-mis-averaged", "gnp:n=20000,degree=6", 1, "awake-mis.batches-per-group=1");
    assertThat(result.failure()).isEmpty();
    assertThat(result.facts().get("largestComponent")).isGreaterThan(1);
  }

  @Test
  void ghaffarisDesireHalvesInACliqueUntilOneNodeIsMarkedAlone() {
    // 256 nodes at level 2^-k mark one alone with a fair chance only from k = 6 or so.
    for (long seed = 1; seed <= 10; seed++) {
      assertThat(run("ghaffari", "complete:n=256", seed).rounds()).isBetween(10L, 60L);
    }
  }

  @Test
  void neighboursWithEqualPrioritiesGiveUpAndDoNotHang() {
    Execution tie =
        Fixtures.execute(
            new SequentialEngine(),
            Fixtures.graph("path:n=2"),
            node -> ParallelGreedy.run(node, node.ports(), 7, 20));
    assertThat(tie.outputs(Verdict.class))
        .extracting(Verdict::state)
        .containsOnly(Verdict.State.GAVE_UP);
  }
}

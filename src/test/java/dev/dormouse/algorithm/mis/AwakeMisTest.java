package dev.dormouse.algorithm.mis;

import static dev.dormouse.Fixtures.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.Dormouse;
import dev.dormouse.experiment.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AwakeMisTest {
  private static final String FEW_BATCHES = "awake-mis.batches-per-group=1";

  @ParameterizedTest
  @ValueSource(strings = {"awake-mis", "awake-mis-round"})
  void withFewBatchesTheComponentsAreLargeAndTheMisIsStillGreedy(String algorithm) {
    for (long seed = 1; seed <= 10; seed++) {
      Result result =
          run(algorithm, "gnp:n=1000,degree=8", seed, FEW_BATCHES, "awake-mis.component-bound=400");
      assertThat(result.failure()).isEmpty();
      assertThat(result.facts().get("largestComponent")).isGreaterThanOrEqualTo(10);
    }
  }

  @Test
  void tooSmallAComponentBoundIsReportedWithinTheAwakeBound() {
    Result result =
        run("awake-mis", "gnp:n=1000,degree=8", 1, FEW_BATCHES, "awake-mis.component-bound=3");
    assertThat(result.failure().orElseThrow()).contains("gave up", "component-bound");
    assertThat(result.maxAwake()).isLessThanOrEqualTo(result.awakeBound().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 30, 200})
  @Tag("thorough")
  void collidingIdsEndInAVerifiedMisOrANamedFailure(int idBound) {
    int failures = 0;
    for (long seed = 1; seed <= 40; seed++) {
      Result result =
          run(
              seed % 2 == 0 ? "awake-mis" : "awake-mis-round",
              "gnp:n=500,degree=" + (5 + seed % 20),
              seed,
              FEW_BATCHES,
              "awake-mis.id-bound=" + idBound);
      assertThat(result.execution().violation()).isEmpty();
      assertThat(result.maxAwake()).isLessThanOrEqualTo(result.awakeBound().orElseThrow());
      if (!result.valid()) {
        failures++;
        assertThat(result.failure().orElseThrow()).startsWith("ID collision");
      }
    }
    assertThat(failures).isPositive();
  }

  @ParameterizedTest
  @ValueSource(longs = {4_000_000, 8_000_000_000L, 1L << 62})
  void aPolynomialBoundOnNIsEnough(long sizeBound) {
    assertThat(
            run("awake-mis", "gnp:n=2000,degree=20", 1, "model.size-bound=" + sizeBound).failure())
        .isEmpty();
  }

  @Test
  void theDefaultsAreTheProofsConstants() {
    Result result = run("awake-mis", "path:n=10", 1);
    assertThat(result.resolvedSettings())
        .containsEntry("awake-mis.batches-per-group", 500L)
        .containsEntry("awake-mis.component-bound", 167L)
        .containsEntry("awake-mis.id-bound", 1L << 30);
    // 1,500 batches: 12. Greeting: 1. Seven phases: 399. Ranking: 4. 17 chunks: 34. VT-MIS: 9.
    assertThat(result.awakeBound()).hasValue(459);
  }

  @Test
  void theBoundGrowsByAConstantWhenNIsSquared() {
    long last = 0;
    for (long sizeBound : new long[] {1L << 10, 1L << 20, 1L << 40}) {
      long bound =
          run("awake-mis", "path:n=2", 1, "model.size-bound=" + sizeBound)
              .awakeBound()
              .orElseThrow();
      assertThat(last == 0 ? 0 : bound - last).isBetween(0L, 70L);
      last = bound;
    }
  }

  @Test
  void theLastGroupTakesWhatProbabilityIsLeft() {
    Batches batches = new Batches(1024, 10, 1);
    assertThat(batches.groups()).isEqualTo(3);
    assertThat(batches.shareUpTo(1)).isCloseTo(200 / 1024.0, within(1e-12));
    assertThat(batches.shareUpTo(2)).isCloseTo(600 / 1024.0, within(1e-12));
    assertThat(batches.shareUpTo(3)).isEqualTo(1);
  }

  @Test
  void theLessonMergesTreesInRoundsThatAClassCanRead() {
    Result lesson =
        Dormouse.on("grid:rows=5,columns=6")
            .config(Path.of("conf/lesson.conf"))
            .set("engine", "sequential")
            .run();
    assertThat(lesson.verified()).isTrue();
    assertThat(lesson.facts().get("largestComponent")).isGreaterThanOrEqualTo(5);
    assertThat(lesson.rounds()).isLessThan(10_000);
  }
}

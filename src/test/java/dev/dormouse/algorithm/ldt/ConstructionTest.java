package dev.dormouse.algorithm.ldt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.algorithm.mis.Verdict;
import dev.dormouse.experiment.Result;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConstructionTest {
  enum Order {
    RANDOM,
    ASCENDING,
    DESCENDING
  }

  enum Shape {
    PATH,
    STAR,
    GRID,
    SPARSE,
    DENSE
  }

  private static String generator(Shape shape, int n) {
    return switch (shape) {
      case PATH -> "path:n=" + n;
      case STAR -> "star:n=" + n;
      case GRID -> "grid:rows=" + (1 + n % 5) + ",columns=" + (1 + (n - 1) / 5);
      case SPARSE -> "gnp:degree=3,n=" + n;
      case DENSE -> "gnp:degree=25,n=" + n;
    };
  }

  @net.jqwik.api.Tag("thorough")
  @Property(seed = "3", tries = 300)
  void everyComponentGetsARankedTreeAndAGreedyMis(
      @ForAll Shape shape,
      @ForAll @IntRange(min = 1, max = 200) int n,
      @ForAll Order order,
      @ForAll boolean wideIds,
      @ForAll long seed) {
    for (String algorithm : List.of("ldt-awake", "ldt-round", "ldt-mis", "ldt-mis-round")) {
      Result result =
          Fixtures.run(
              algorithm,
              generator(shape, n),
              seed,
              "ids.order=" + order.name().toLowerCase(Locale.ROOT),
              "ids.bound=" + (wideIds ? "" + (1L << 60) : "auto"));
      assertThat(result.failure()).isEmpty();
      assertThat(result.checks())
          .contains("awake bound")
          .containsAnyOf("ranked spanning trees", "greedy order");
    }
  }

  @Test
  void theSmallestIdBecomesTheRoot() {
    assertThat(
            Fixtures.run("ldt-round", "grid:rows=9,columns=11", 1).outputs(RankedTree.Place.class))
        .extracting(RankedTree.Place::rootId)
        .containsOnly(1L);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 15, 16, 200})
  void theAwakeConstructionCosts57APhaseWhateverTheIds(int n) {
    long phases = BigInteger.valueOf(n).bitLength() - 1L;
    for (long idBound : new long[] {n, 1L << 20, 1L << 60}) {
      assertThat(Construction.awake(n, idBound).awakeBound()).isEqualTo(57 * phases);
      assertThat(Fixtures.run("ldt-awake", "path:n=" + n, 1, "ids.bound=" + idBound).maxAwake())
          .isLessThanOrEqualTo(57 * phases + 5);
    }
  }

  @ParameterizedTest
  @CsvSource({"200, 3", "65536, 4", "1152921504606846976, 4"})
  void theRoundConstructionCosts52AndFiveAColouringStepAPhase(long idBound, int steps) {
    assertThat(ColeVishkin.toSixColours(idBound)).isEqualTo(new ColeVishkin(steps, 6));
    long bound = 7 * (52 + 5L * ColeVishkin.toSixColours(idBound).steps());
    assertThat(Construction.round(200, idBound).awakeBound()).isEqualTo(bound);
    assertThat(Fixtures.run("ldt-round", "path:n=200", 1, "ids.bound=" + idBound).maxAwake())
        .isLessThanOrEqualTo(bound + 5);
  }

  @Test
  void theRoundConstructionTakesFewerRounds() {
    String ids = "ids.bound=" + (1L << 60);
    assertThat(Fixtures.run("ldt-round", "path:n=100", 1, ids).rounds())
        .isLessThan(Fixtures.run("ldt-awake", "path:n=100", 1, ids).rounds() / 4);
  }

  @net.jqwik.api.Tag("thorough")
  @Property(seed = "4", tries = 200)
  void aComponentOverItsBoundIsReportedWithinTheAwakeBound(
      @ForAll @IntRange(min = 1, max = 40) int bound,
      @ForAll @IntRange(min = 1, max = 40) int excess,
      @ForAll boolean path,
      @ForAll long seed) {
    for (String algorithm : List.of("ldt-awake", "ldt-mis-round")) {
      Result result =
          Fixtures.run(
              algorithm,
              (path ? "path:n=" : "complete:n=") + (bound + excess),
              seed,
              "ldt.component-bound=" + bound);
      assertThat(result.failure().orElseThrow()).contains("gave up", "component-bound");
      assertThat(result.maxAwake()).isLessThanOrEqualTo(result.awakeBound().orElseThrow());
    }
  }

  @Test
  void aPermutationIsCutIntoChunksThatNearlyFillAMessage() {
    Result limited = Fixtures.run("ldt-mis", "star:n=200", 1);
    Result unlimited = Fixtures.run("ldt-mis", "star:n=200", 1, "model.bandwidth=local");
    assertThat(limited.maxBits()).isBetween(90L, 100L);
    assertThat(unlimited.maxBits()).isGreaterThan(1500);
    assertThat(unlimited.outputs(Verdict.class)).isEqualTo(limited.outputs(Verdict.class));
    assertThat(limited.outputs(Verdict.class).stream().map(Verdict::position))
        .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(1, 200).boxed().toList());
  }
}

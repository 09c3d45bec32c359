package dev.dormouse.algorithm.colour;

import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.problem.Colouring;
import java.util.List;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColourTest {
  @ParameterizedTest
  @CsvSource({"1", "2", "10", "1000", "500000000"})
  void linialLeavesAboutTwiceTheDegreeSquaredInAFewRounds(int degree) {
    Linial linial = new Linial(1L << 62, degree);
    assertThat((double) linial.colours()).isLessThanOrEqualTo(25.0 * degree * degree);
    assertThat(linial.rounds()).isBetween(1, 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"colouring", "colour-mis"})
  void wideIdsCostOnlyLinialsRounds(String algorithm) {
    for (String graph :
        List.of("cycle:n=301", "grid:rows=15,columns=15", "gnp:n=300,degree=12", "complete:n=12")) {
      for (String order : List.of("random", "ascending")) {
        Result result =
            Fixtures.run(algorithm, graph, 3, "ids.bound=" + (1L << 60), "ids.order=" + order);
        assertThat(result.checks()).contains("awake bound");
        assertThat(result.awakeBound().orElseThrow()).isLessThanOrEqualTo(17);
      }
    }
  }

  @Test
  void theColoursAreCounted() {
    assertThat(Fixtures.run("colouring", "complete:n=7", 1).facts()).containsEntry("colours", 7L);
    assertThat(Fixtures.run("colouring", "cycle:n=9", 1).facts()).containsEntry("colours", 3L);
  }

  @Test
  void theDegreeBoundIsShownOnlyOnRequestAndCanBeLoosened() {
    assertThat(
            Dormouse.on("path:n=3")
                .set("engine", "sequential")
                .algorithm(node -> done(node.degreeBound()))
                .run()
                .failure()
                .orElseThrow())
        .contains("needsDegreeBound");
    ToLongFunction<String> bound =
        degree ->
            Fixtures.run(
                    "colouring", "path:n=9", 1, "ids.bound=1e9", "model.degree-bound=" + degree)
                .awakeBound()
                .orElseThrow();
    assertThat(bound.applyAsLong("1000")).isGreaterThan(bound.applyAsLong("auto"));
    assertThatThrownBy(() -> bound.applyAsLong("1")).hasMessageContaining("largest degree, 2");
  }

  @Test
  void aWrongColouringIsNamed() {
    Graph path = Fixtures.graph("path:n=3");
    assertThat(
            Fixtures.judge(Colouring.BY_OWN_DEGREE, path, 0, 1, 1)
                .failure()
                .orElseThrow()
                .sentence())
        .contains("1 and 2");
    assertThat(
            Fixtures.judge(Colouring.BY_OWN_DEGREE, path, 0, 1, 2)
                .failure()
                .orElseThrow()
                .sentence())
        .contains("Vertex 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gnp:n=5000,degree=10", "complete:n=40", "star:n=30"})
  void trialsNeedFewRoundsAndTheVerdictNamesTheLargestDegree(String graph) {
    Result result = Fixtures.run("colouring-trials", graph, 1);
    assertThat(result.verified()).isTrue();
    assertThat(result.maxAwake()).isLessThanOrEqualTo(graph.startsWith("complete") ? 12 : 5);
    assertThat(String.join(", ", result.checks()))
        .contains("Δ + 1 colours for the largest degree")
        .doesNotContain("degree + 1");
  }
}

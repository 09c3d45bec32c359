package dev.dormouse.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Positions;
import dev.dormouse.graph.Shape;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "path:n=5 | 5 | 4 | 2",
        "star:n=5 | 5 | 4 | 4",
        "complete:n=5 | 5 | 10 | 4",
        "grid:rows=2,columns=3 | 6 | 7 | 3",
        "gnp:n=6,degree=5 | 6 | 15 | 5",
        "gnp:n=1e2,degree=0 | 100 | 0 | 0",
        "gnp:n=1,degree=3 | 1 | 0 | 0",
        "cycle:n=5 | 5 | 5 | 2",
        "torus:rows=3,columns=4 | 12 | 24 | 4",
        "hypercube:dimension=4 | 16 | 32 | 4",
        "bipartite:left=2,right=5 | 7 | 10 | 5",
        "regular:n=100,degree=7 | 100 | 350 | 7",
        "regular:n=9,degree=8 | 9 | 36 | 8",
        "watts-strogatz:n=20,k=4,p=0 | 20 | 40 | 4",
        "geometric:n=9,radius=2 | 9 | 36 | 8",
        "tree:n=1 | 1 | 0 | 0"
      })
  void shapes(String text, int vertices, int edges, int maxDegree) {
    Graph graph = Generators.generate(text, 1);
    assertThat(List.of(graph.vertices(), graph.edges(), graph.maxDegree()))
        .containsExactly(vertices, edges, maxDegree);
  }

  @Test
  void gnpHasItsMeanDegreeAtBothEnds() {
    Graph graph = Generators.generate("gnp:n=100000,degree=10", 1);
    assertThat(IntStream.range(0, 20_000).map(graph::degree).average().orElseThrow())
        .isCloseTo(10, within(0.1));
    assertThat(IntStream.range(80_000, 100_000).map(graph::degree).average().orElseThrow())
        .isCloseTo(10, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"geometric", "regular", "barabasi-albert", "watts-strogatz", "bipartite"})
  void aRandomGraphHasItsMeanDegreeAndDependsOnlyOnItsSeed(String name) {
    String text = name + ":n=4000,degree=8";
    Graph graph = Generators.generate(text, 1);
    assertThat(2.0 * graph.edges() / 4000).isCloseTo(8, within(0.4));
    assertThat(Shape.of(graph).equals(Shape.of(Generators.generate(text, 1)))).isTrue();
    assertThat(Shape.of(graph).equals(Shape.of(Generators.generate(text, 2)))).isFalse();
  }

  @Test
  void aTreeIsConnectedAndHasNoCycle() {
    Graph tree = Generators.generate("tree:n=500", 1);
    assertThat(tree.edges()).isEqualTo(499);
    assertThat(tree.components()).containsOnly(0);
  }

  @Test
  void aGeometricGraphJoinsExactlyThePairsWithinItsRadius() {
    Graph graph = Generators.generate("geometric:n=300,radius=0.1", 1);
    Positions at = graph.positions().orElseThrow();
    for (int a = 0; a < 300; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(graph.port(a, b) >= 0)
            .isEqualTo(Math.hypot(at.get(a, 0) - at.get(b, 0), at.get(a, 1) - at.get(b, 1)) <= 0.1);
      }
    }
  }

  @Test
  void aGeneratorsOwnSeedBeatsTheRuns() {
    int edges = Generators.generate("gnp:n=5000,degree=10", 7).edges();
    assertThat(Generators.generate("gnp:n=5000,degree=10,seed=7", 1).edges()).isEqualTo(edges);
    assertThat(Generators.generate("gnp:n=5000,degree=10", 1).edges()).isNotEqualTo(edges);
  }
}

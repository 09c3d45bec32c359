package dev.dormouse.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        "gnp:n=1,degree=3 | 1 | 0 | 0"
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

  @Test
  void aGeneratorsOwnSeedBeatsTheRuns() {
    int edges = Generators.generate("gnp:n=5000,degree=10", 7).edges();
    assertThat(Generators.generate("gnp:n=5000,degree=10,seed=7", 1).edges()).isEqualTo(edges);
    assertThat(Generators.generate("gnp:n=5000,degree=10", 1).edges()).isNotEqualTo(edges);
  }
}

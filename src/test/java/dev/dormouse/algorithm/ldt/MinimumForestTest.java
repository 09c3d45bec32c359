package dev.dormouse.algorithm.ldt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.ending.Failure;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.problem.SpanningForest;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimumForestTest {
  private static final Graph SQUARE =
      new GraphBuilder().edge(0, 1, 1.5).edge(1, 2, -2).edge(2, 3, 4).edge(3, 0, 3).build(5);

  @Test
  void aHandWorkedSquare() {
    Result result = Fixtures.run("mst", SQUARE, 1);
    assertThat(result.realFacts()).containsEntry("treeWeight", 2.5);
    assertThat(result.facts()).containsEntry("trees", 2L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1_000_000})
  void largeComponentsWithFewOrManyWeights(int weights) {
    for (String name : List.of("gnp:n=400,degree=6", "grid:rows=17,columns=19", "cycle:n=257")) {
      Graph shape = Fixtures.graph(name);
      Random random = new Random(weights);
      GraphBuilder edges = new GraphBuilder();
      IntStream.range(0, shape.vertices())
          .forEach(v -> shape.neighbours(v).forEach(w -> edges.arc(v, w, random.nextInt(weights))));
      assertThat(Fixtures.run("mst", edges.build(shape.vertices()), 2, "ids.bound=1e9").checks())
          .contains("as light as Kruskal's", "awake bound");
    }
  }

  @Test
  void aHeavierTreeAGapAndACycleAreNamed() {
    assertThat(failure(-1, 0, 0, 1, -1).orElseThrow())
        .contains("has 4.0, and in Kruskal's forest 3.0");
    assertThat(failure(-1, 0, 1, 1, -1).orElseThrow()).contains("different trees");
    assertThat(failure(1, 0, 0, 1, -1).orElseThrow()).contains("0 roots");
  }

  private static Optional<String> failure(int... parents) {
    MinimumForest.Link[] links =
        IntStream.of(parents)
            .mapToObj(port -> new MinimumForest.Link(false, port))
            .toArray(MinimumForest.Link[]::new);
    return Fixtures.judge(new SpanningForest(false), SQUARE, links)
        .failure()
        .map(Failure::sentence);
  }
}

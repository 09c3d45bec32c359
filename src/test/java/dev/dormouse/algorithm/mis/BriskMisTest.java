package dev.dormouse.algorithm.mis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BriskMisTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 2", "2, 2", "3, 1", "1, 5", "2, 3"})
  void aWindowThatRunsOutStillGivesAnMis(int window, int depth) {
    for (String graph : List.of("gnp:n=200,degree=12", "path:n=60", "complete:n=20", "tree:n=80")) {
      for (long seed = 1; seed <= 20; seed++) {
        Result result =
            Fixtures.run(
                "awake-mis-brisk",
                graph,
                seed,
                "awake-mis-brisk.window=" + window,
                "awake-mis-brisk.depth=" + depth);
        assertThat(result.failure()).as("%s, seed %s", graph, seed).isEmpty();
      }
    }
  }

  @Test
  void twoNodesThatHaveOnlyEachOtherDecideInOneRound() {
    assertThat(Fixtures.run("awake-mis-brisk", "path:n=2", 1, "awake-mis-brisk.depth=0").maxAwake())
        .isEqualTo(1);
  }

  @Test
  void itBeatsPipelinedLubyWhichBeatsLuby() {
    Graph graph = Fixtures.graph("gnp:n=4000,degree=60");
    List<Long> worst =
        Stream.of("awake-mis-brisk", "luby-pipelined", "luby")
            .map(
                algorithm ->
                    LongStream.rangeClosed(1, 5)
                        .map(seed -> Fixtures.run(algorithm, graph, seed).maxAwake())
                        .sum())
            .toList();
    assertThat(worst).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void aLooseBoundOnTheSizeChangesNoAwakeRound() {
    assertThat(
            Fixtures.run("awake-mis-brisk", "gnp:n=500,degree=9", 1, "model.size-bound=1e12")
                .meanAwake())
        .isEqualTo(Fixtures.run("awake-mis-brisk", "gnp:n=500,degree=9", 1).meanAwake());
  }
}

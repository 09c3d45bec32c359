package dev.dormouse.algorithm.mis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.problem.CappedMis;
import dev.dormouse.problem.FinishedRun;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private static Result capped(Engine engine, String graph, long seed, int cap, int window) {
    Settings settings =
        Fixtures.settings(
            "awake-mis-brisk",
            seed,
            "awake-mis-brisk.cap=" + cap,
            "awake-mis-brisk.window=" + window,
            "awake-mis-brisk.depth=" + seed % 4,
            "awake-mis.batches-per-group=" + (seed % 3 == 0 ? "auto" : "1"));
    return Fixtures.on(engine, Fixtures.load(graph, seed), settings);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void lateNodesStillGiveAnMisWithinBothBounds(int cap) {
    long late = 0;
    for (int window = 1; window <= 3; window++) {
      for (String graph :
          List.of("gnp:n=100,degree=12", "path:n=60", "complete:n=20", "tree:n=80")) {
        for (long seed = 1; seed <= 12; seed++) {
          Result result = capped(new SequentialEngine(), graph, seed, cap, window);
          assertThat(result.checks())
              .as("%s, seed %s, window %s: %s", graph, seed, window, result.failure())
              .containsExactly("independent", "maximal", "cap", "awake bound");
          late += result.facts().get("lateNodes");
        }
      }
    }
    assertThat(late).isPositive();
  }

  @Test
  void withNoBidEveryNodeIsLateOnEveryEngine() {
    try (Engine bundled = Fixtures.slicedActors();
        Engine direct = Fixtures.directActors()) {
      for (int cap = 0; cap <= 3; cap++) {
        for (int window = 1; window <= 3; window++) {
          Result oracle =
              capped(new SequentialEngine(), "gnp:n=80,degree=20", window + cap, cap, window);
          assertThat(oracle.facts().get("lateNodes") == 80).isEqualTo(cap == 0);
          for (Engine actors : List.of(bundled, direct)) {
            Result result = capped(actors, "gnp:n=80,degree=20", window + cap, cap, window);
            assertThat(result.digest()).isEqualTo(oracle.digest());
            assertThat(result.facts()).isEqualTo(oracle.facts());
          }
        }
      }
    }
  }

  @Test
  void aNodeOverTheCapThatIsNotLateFailsTheCheck() {
    Result uncapped =
        Fixtures.run("awake-mis-brisk", "gnp:n=200,degree=12", 1, "awake-mis-brisk.cap=none");
    FinishedRun run =
        new FinishedRun(
            uncapped.input().graph(),
            vertex -> 0,
            uncapped.execution(),
            false,
            1,
            Optional.empty());
    assertThat(uncapped.awakeBound()).isEmpty();
    assertThat(new CappedMis(OptionalLong.of(uncapped.maxAwake())).check(run).failure()).isEmpty();
    assertThat(
            new CappedMis(OptionalLong.of(uncapped.maxAwake() - 1))
                .check(run)
                .failure()
                .orElseThrow()
                .sentence())
        .contains("is not late");
  }

  @Test
  void aSafetyNetThatGivesUpIsReported() {
    Result result =
        Fixtures.run(
            "awake-mis-brisk",
            "path:n=200",
            1,
            "awake-mis-brisk.cap=0",
            "awake-mis.batches-per-group=1",
            "awake-mis.component-bound=2");
    assertThat(result.failure().orElseThrow()).contains("gave up", "component-bound");
    assertThat(result.damagedByFaults()).isFalse();
  }

  @Test
  void weightedLubyIsBriskWithOneBatchAndNoCap() {
    assertThat(Fixtures.run("luby-weighted", "gnp:n=500,degree=9", 1).digest())
        .isEqualTo(
            Fixtures.run(
                    "awake-mis-brisk",
                    "gnp:n=500,degree=9",
                    1,
                    "awake-mis-brisk.depth=0",
                    "awake-mis-brisk.cap=none")
                .digest());
  }
}

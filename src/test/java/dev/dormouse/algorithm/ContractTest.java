package dev.dormouse.algorithm;

import static dev.dormouse.Fixtures.load;
import static dev.dormouse.Fixtures.settings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.actor.ActorEngine;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.problem.Mis;
import dev.dormouse.run.Runs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every algorithm owes, on every graph and on both engines. */
class ContractTest {
  private static final List<String> GRAPHS =
      List.of(
          "path:n=0",
          "path:n=1",
          "gnp:n=7,degree=0",
          "path:n=2",
          "path:n=3",
          "path:n=65",
          "star:n=40",
          "complete:n=17",
          "grid:rows=6,columns=7",
          "gnp:n=120,degree=1",
          "gnp:n=150,degree=5",
          "gnp:n=60,degree=30");
  private static final ActorEngine ACTORS = Fixtures.slicedActors();
  private static final ActorEngine DIRECT = Fixtures.directActors();

  @AfterAll
  static void stop() {
    ACTORS.close();
    DIRECT.close();
  }

  static List<String> algorithms() {
    return Catalog.names();
  }

  private static String order(long seed) {
    return "ports.order=" + (seed % 2 == 1 ? "input" : "random");
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aTinyBoundOnTheSizeGivesAResultOrAReason(String algorithm) {
    // A weight needs 64 bits, and mst is refused where a message has fewer.
    for (int n = 1; n <= (algorithm.equals("mst") ? 3 : 9); n++) {
      for (long seed = 1; seed <= 10; seed++) {
        Result result =
            Fixtures.run(algorithm, "path:n=" + n, seed, "model.size-bound=" + Math.max(2, n));
        assertThat(result.failure().orElse(""))
            .as("n = %s, seed %s", n, seed)
            .matches("|.*(gave up|ID collision|over the limit of).*");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  @Tag("thorough")
  void isVerifiedOnEveryGraphAndSeed(String algorithm) {
    boolean mis = Catalog.find(settings(algorithm, 1)).problemName().equals(Mis.NAME);
    for (String graph : GRAPHS) {
      for (long seed = 1; seed <= 25; seed++) {
        Result result = Fixtures.run(algorithm, graph, seed, order(seed));
        assertThat(result.failure()).as("%s, seed %s", graph, seed).isEmpty();
        assertThat(result.verified()).isTrue();
        assertThat(result.checks().containsAll(List.of("independent", "maximal"))).isEqualTo(mis);
        assertThat(result.maxBits()).isLessThanOrEqualTo(100);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void actorsGiveTheSequentialDigest(String algorithm) {
    for (String graph : GRAPHS) {
      for (long seed = 1; seed <= 2; seed++) {
        Settings settings =
            settings(
                algorithm,
                seed,
                "awake-mis.batches-per-group=" + (seed == 1 ? "auto" : "1"),
                order(seed));
        Result actors = Fixtures.on(ACTORS, load(graph, seed), settings);
        assertThat(actors.failure()).isEmpty();
        assertThat(actors.digest())
            .as(graph)
            .isEqualTo(Fixtures.on(DIRECT, load(graph, seed), settings).digest())
            .isEqualTo(Fixtures.on(new SequentialEngine(), load(graph, seed), settings).digest());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theSeedChangesTheRun(String algorithm) {
    Graph graph = Fixtures.graph("gnp:n=150,degree=5");
    assertThat(Fixtures.run(algorithm, graph, 1).digest())
        .isNotEqualTo(Fixtures.run(algorithm, graph, 2).digest());
  }

  @ParameterizedTest
  @ValueSource(strings = {"luby", "awake-mis"})
  @Tag("thorough")
  void theThreadCountChangesNothing(String algorithm) {
    LoadedGraph graph = load("gnp:n=9000,degree=12", 1);
    Set<String> digests = new HashSet<>();
    for (String change : List.of("threads=1", "threads=4", "engine=sequential")) {
      digests.add(
          new Runs().of(graph, settings(algorithm, 1, change)).alone(Progress.NONE).digest());
    }
    assertThat(digests).hasSize(1);
  }
}

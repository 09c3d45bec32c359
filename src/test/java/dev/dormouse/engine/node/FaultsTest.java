package dev.dormouse.engine.node;

import static dev.dormouse.model.Step.awakeAt;
import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.algorithm.ldt.RankedTree;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.engine.actor.ActorEngine;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.GiveUp;
import dev.dormouse.model.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loss and crashes, held to what theory says. */
class FaultsTest {
  private static final int EDGES = 20_000;
  private static final Graph MATCHING = Fixtures.copies(Fixtures.graph("path:n=2"), EDGES);
  private static final ActorEngine ACTORS = Fixtures.slicedActors();
  private static final ActorEngine DIRECT = Fixtures.directActors();

  record Ping() implements Message {}

  @AfterAll
  static void stop() {
    ACTORS.close();
    DIRECT.close();
  }

  private static void assertBinomial(double seen, int trials, double chance) {
    assertThat(seen)
        .isCloseTo(trials * chance, within(4 * Math.sqrt(trials * chance * (1 - chance))));
  }

  /** Both priorities and the winner's word must arrive. */
  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3})
  void lubyOnAnEdgeNeedsThreeMessages(double loss) {
    Result result = Fixtures.run("luby", MATCHING, 1, "links.loss=" + loss);
    assertBinomial(result.damage().get("conflicts"), EDGES, 1 - Math.pow(1 - loss, 3));
    assertThat(result.damage()).containsEntry("uncovered", 0L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void aMessageIsDroppedIfEveryCopyIs(int repeats) {
    Result result =
        Dormouse.on(MATCHING)
            .set("engine", "sequential")
            .set("links.loss", "0.4")
            .set("links.repeats", "" + repeats)
            .algorithm(node -> awakeAt(1).sendAll(new Ping()).thenDone(0))
            .run();
    assertBinomial((double) result.dropped(), 2 * EDGES, Math.pow(0.4, repeats));
    assertThat(result.lost()).isEqualTo(result.dropped());
    assertThat(result.energy().seconds()).isCloseTo(0.01 * repeats, within(1e-12));
    assertThat(result.energy().worst().transmit())
        .isCloseTo(repeats * 137 / 250e3 * 0.0192, within(1e-12));
  }

  @Test
  void measuredLossIsThatOfTheDirectionInWhichAMessageTravels() {
    GraphBuilder links = new GraphBuilder();
    IntStream.range(0, 4000).forEach(i -> links.arc(2 * i, 2 * i + 1, 0.7));
    List<Integer> heard =
        Dormouse.on(links.build(8000))
            .set("engine", "sequential")
            .set("links.loss", "measured")
            .algorithm(node -> awakeAt(1).sendAll(new Ping()).then(inbox -> done(inbox.size())))
            .run()
            .outputs(Integer.class);
    assertThat(IntStream.range(0, 4000).map(i -> heard.get(2 * i)).sum()).isZero();
    assertBinomial(IntStream.range(0, 4000).map(i -> heard.get(2 * i + 1)).sum(), 4000, 0.7);
    assertThat(Outcome.ofLine("run path:n=3 --set links.loss=measured").err())
        .contains("--set links.loss=0.1")
        .doesNotContain("--edge-value");
  }

  @Test
  void justThatShareCrashesAndTheOthersAreChecked() {
    Result result =
        Fixtures.run(
            "awake-mis", "gnp:n=500,degree=20", 1, "faults.crashes=0.25", "faults.crash-by=1");
    assertThat(result.damage())
        .isEqualTo(Map.of("crashed", 125L, "conflicts", 0L, "uncovered", 0L));
    assertThat(result.verified()).isTrue();
    assertThat(
            Fixtures.run("vt-mis", "path:n=500", 1, "faults.crashes=0.5", "faults.crash-by=500")
                .damage()
                .get("uncovered"))
        .isPositive();
  }

  static List<String> algorithms() {
    return Catalog.names();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  @Tag("thorough")
  void everyAlgorithmEndsUnderAnyFaultWithOneDigest(String algorithm) {
    List<String> faults =
        List.of(
            "links.loss=0.01",
            "links.loss=0.1",
            "links.loss=0.5",
            "links.loss=1",
            "faults.crashes=0.3",
            "faults.crashes=1");
    for (int seed = 1; seed <= 5 * faults.size(); seed++) {
      Settings settings =
          Fixtures.settings(
              algorithm,
              seed,
              faults.get(seed % faults.size()),
              "faults.crash-by=" + (1L << seed),
              "awake-mis.batches-per-group=1");
      LoadedGraph graph = Fixtures.load("gnp:n=40,degree=6", seed);
      Result result = Fixtures.on(new SequentialEngine(), graph, settings);
      assertThat(result.verified() || result.damagedByFaults())
          .as("seed %s: %s", seed, result.failure())
          .isTrue();
      assertThat(result.failure().orElse("")).doesNotContain("Exception", "more than the bound");
      assertThat(result.sent()).isEqualTo(result.delivered() + result.lost());
      if (seed <= faults.size()) {
        assertThat(Fixtures.on(ACTORS, graph, settings).digest()).isEqualTo(result.digest());
        assertThat(Fixtures.on(DIRECT, graph, settings).digest()).isEqualTo(result.digest());
      }
    }
  }

  @Test
  void damageFailsARunButIsAFindingOfAStudy(@TempDir Path folder) throws IOException {
    String lossy = " gnp:n=60,degree=6 --engine sequential --set links.loss=0.3";
    Outcome tree = Outcome.ofLine("run --algorithm ldt-mis" + lossy);
    assertThat(tree.exit()).isEqualTo(1);
    assertThat(tree.err()).contains("came apart", "Damage: ", " conflicts");
    Outcome compare = Outcome.ofLine("compare --algorithms luby --json" + lossy);
    assertThat(compare.exit()).isZero();
    // Wilson's upper end for 0 of 5 is z² / (5 + z²).
    assertThat(compare.json().at("/algorithms/0/correct/high").asDouble())
        .isCloseTo(3.8415 / 8.8415, within(1e-4));
    assertThat(compare.json().at("/algorithms/0/damage/conflicts").asDouble()).isPositive();
    Outcome sweep = Outcome.ofLine("sweep --algorithms luby --out {}" + lossy, folder);
    assertThat(sweep.exit()).isZero();
    assertThat(sweep.out()).contains("3 damaged", "0.0% (0.0 to 56.1)");
    assertThat(
            Outcome.ofLine("compare --algorithms ldt-mis --set model.bits-factor=1" + lossy).exit())
        .isEqualTo(1);
  }

  @Test
  void aTraceShowsWhatBefell() {
    assertThat(
            Outcome.ofLine(
                    "run gnp:n=40,degree=6 --engine sequential --algorithm radio-mis --set"
                        + " model.channel=radio-cd --set links.loss=0.1 --set faults.crashes=0.2 --trace -")
                .out())
        .contains(
            "\"event\":\"drop\",\"port\"",
            "\"event\":\"collide\",\"port\"",
            "\"event\":\"crash\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ldt-mis", "ldt-awake", "mst"})
  void aBoundThatIsTooSmallIsBlamedAndNotTheFaults(String algorithm) {
    for (String loss : List.of("0", "1e-9", "0.002")) {
      Result result =
          Fixtures.run(algorithm, "path:n=90", 1, "ldt.component-bound=4", "links.loss=" + loss);
      assertThat(result.dropped() > 0).isEqualTo(loss.equals("0.002"));
      assertThat(result.failure().orElseThrow())
          .contains("component-bound")
          .doesNotContain("faults");
      assertThat(result.damagedByFaults()).isFalse();
    }
  }

  @Test
  void aBugInATreeAlgorithmIsNoDamage() {
    Algorithm<RankedTree.Place> trees = new RankedTree(Construction.awake(40, 40));
    Dormouse lossy =
        Dormouse.on("gnp:n=40,degree=6").set("engine", "sequential").set("links.loss", "0.2");
    Result sound = lossy.algorithm(Fixtures.withIds(trees)).run();
    assertThat(sound.failure().orElseThrow()).contains("came apart");
    assertThat(sound.damagedByFaults()).isTrue();

    Result buggy =
        lossy
            .algorithm(
                Fixtures.withIds(node -> trees.start(node).map(place -> place.childIds().get(40))))
            .run();
    assertThat(buggy.failure().orElseThrow()).contains("broke a rule", "IndexOutOfBounds");
    assertThat(buggy.damagedByFaults()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"engine=sequential", "actors.delivery=direct", "actors.delivery=bundled"})
  void aNodeThatGivesUpSaysWhyAndTheOthersGoOn(String where) {
    Dormouse star =
        Dormouse.on("star:n=4")
            .set(where.split("=", 2)[0], where.split("=", 2)[1])
            .algorithm(
                node ->
                    awakeAt(3)
                        .sendAll(new Ping())
                        .then(
                            heard -> {
                              if (heard.size() != 1) {
                                throw new GiveUp("it heard " + heard.size() + " pings");
                              }
                              return awakeAt(5).listen(Ping.class).thenDone(true);
                            }));
    Result result = star.run();
    assertThat(result.failure())
        .hasValue("Vertex 0 gave up in round 3 (1 did in all): it heard 3 pings.");
    assertThat(result.rounds()).isEqualTo(5);
    assertThat(result.damagedByFaults()).isFalse();
    assertThat(star.set("links.loss", "1").run().damagedByFaults()).isTrue();
  }
}

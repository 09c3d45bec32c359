package dev.dormouse.algorithm.sieve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.engine.Tally;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.SplitMix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sieve with the proof's constants, and with so few turns that its last step has work. */
class SieveMisTest {
  private static final String NAME = "sieve-mis";

  private static long left(Result result) {
    return result.facts().getOrDefault("leftNodes", 0L);
  }

  @Test
  void theScheduleOfALargeNetworkIsShort() {
    Stages stages = new Stages(100_000, Stages.provedTurnsPerStage(100_000));
    assertThat(List.of(stages.count(), stages.turnsPerStage(), stages.leftDegreeBound()))
        .isEqualTo(List.of(18, 263L, 93));
    assertThat(new SieveMis(stages, 100_000L * 100_000 * 100_000).lastRound().orElseThrow())
        .isLessThan(60_000);
  }

  @Test
  void aWaitingNodeTakesEachTurnWithTheChanceOfItsStage() {
    Stages stages = new Stages(8, 2);
    RandomGenerator random = new SplitMix(1, 0);
    int draws = 200_000;
    long[] taken = new long[(int) stages.lastTurn() + 1];
    IntStream.range(0, draws).forEach(i -> taken[(int) stages.draw(random)]++);
    double waiting = draws;
    for (int turn = 1; turn < stages.lastTurn(); turn++) {
      double degree = 8.0 / (1 << ((turn - 1) / 2));
      assertThat(taken[turn] / waiting)
          .as("turn %s", turn)
          .isCloseTo(1 - Math.exp(-1 / (2 * degree)), Assertions.within(0.006));
      waiting -= (double) taken[turn];
    }
  }

  @Test
  void twoTurnsMeetOnceInBothTheirSetsAndBetweenThem() {
    VirtualTree tree = new VirtualTree(37);
    for (long later = 2; later <= tree.turns(); later++) {
      for (long earlier = 1; earlier < later; earlier++) {
        long meeting = tree.meeting(earlier, later);
        assertThat(meeting).isBetween(earlier + 1, later).isEqualTo(tree.meeting(later, earlier));
        assertThat(tree.communicationSet(earlier)).contains(meeting);
        assertThat(tree.communicationSet(later)).contains(meeting);
      }
    }
  }

  /**
   * With no turns but the last, all nodes swap keys at once, and most of a sparse graph is left.
   */
  @ParameterizedTest
  @CsvSource({
    "'gnp:n=600,degree=12', 0, 100",
    "'grid:rows=20,columns=20', 0, 40",
    "'gnp:n=500,degree=45', 0, 100",
    "'gnp:n=600,degree=4', 1, 1",
    "'barabasi-albert:n=600,degree=8', 1, 2",
    "'geometric:n=600,degree=25', 0, 50"
  })
  void theLastStepDecidesTheNodesThatFewTurnsLeave(String graph, int turns, long leastLeft) {
    long left = 0;
    for (long seed = 1; seed <= 10; seed++) {
      Result result = Fixtures.run(NAME, graph, seed, "sieve-mis.turns-per-stage=" + turns);
      assertThat(result.failure()).isEmpty();
      assertThat(result.checks()).contains("independent", "maximal", "awake bound");
      left += left(result);
    }
    assertThat(left).isGreaterThanOrEqualTo(10 * leastLeft);
  }

  /** A node that gives up has no output. The others' outputs must still be part of an MIS. */
  @ParameterizedTest
  @CsvSource({
    "'path:n=5', 5, 3000, the same ID",
    "'gnp:n=200,degree=130', 200, 20, left more than 43"
  })
  void itGivesUpAndIsNeverWrong(String generator, int sizeBound, int seeds, String reason) {
    Graph graph = Fixtures.graph(generator);
    List<String> failures = new ArrayList<>();
    for (long seed = 1; seed <= seeds; seed++) {
      Result result =
          Fixtures.run(
              NAME, graph, seed, "sieve-mis.turns-per-stage=0", "model.size-bound=" + sizeBound);
      result.failure().ifPresent(failures::add);
      List<Tally> tallies = result.execution().tallies();
      IntPredicate isMember =
          vertex ->
              Optional.ofNullable(tallies.get(vertex).output())
                  .filter(output -> output.value().equals(true))
                  .isPresent();
      for (int vertex = 0; vertex < graph.vertices(); vertex++) {
        if (tallies.get(vertex).output() != null) {
          assertThat(graph.neighbours(vertex).anyMatch(isMember))
              .isNotEqualTo(isMember.test(vertex));
        }
      }
    }
    assertThat(failures)
        .allMatch(failure -> failure.contains("gave up"))
        .anyMatch(failure -> failure.contains(reason));
  }

  @Test
  void asBrisksNetItDecidesTheLateNodesInFewRounds() {
    String graph = "gnp:n=800,degree=20";
    Result late =
        Fixtures.run(
            "awake-mis-brisk", graph, 1, "awake-mis-brisk.net=sieve-mis", "awake-mis-brisk.cap=0");
    assertThat(late.verified()).isTrue();
    assertThat(late.facts().get("lateNodes")).isEqualTo(800);
    assertThat(late.rounds()).isLessThan(30_000);
    assertThat(Fixtures.run("awake-mis-brisk", graph, 1, "awake-mis-brisk.net=sieve-mis").digest())
        .isEqualTo(Fixtures.run("awake-mis-brisk", graph, 1).digest());
  }

  @ParameterizedTest
  @CsvSource({"auto, true", "1, false"})
  void itsClaimsHoldWithTheProofsTurnsAndCanBreakWithFewer(String turns, boolean hold)
      throws IOException {
    List<JsonNode> claims =
        Outcome.of(
                "lemmas",
                "gnp:n=600,degree=8",
                "--seeds",
                "2",
                "--json",
                "--set",
                "sieve-mis.turns-per-stage=" + turns)
            .json()
            .get("lemmas")
            .valueStream()
            .filter(row -> row.get("claim").asText().startsWith(NAME))
            .toList();
    assertThat(claims)
        .map(row -> row.get("claim").asText().substring(10, 13))
        .contains("(a)", "(b)");
    assertThat(claims.stream().allMatch(row -> row.get("held").equals(row.get("trials"))))
        .isEqualTo(hold);
  }
}

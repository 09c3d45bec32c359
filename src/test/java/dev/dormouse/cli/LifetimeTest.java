package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A network's life against arithmetic. A head draws 1 mW and lasts 100 days, and the others draw a
 * twentieth of that.
 */
class LifetimeTest {
  private static final String DUTY =
      " --battery 8640J --head-power 1mW --member-power 50uW --seeds 1";

  @TempDir Path folder;

  private static JsonNode life(String request, Path... files) throws IOException {
    Outcome outcome = Outcome.ofLine("lifetime " + request + DUTY + " --json", files);
    assertThat(outcome.err()).isEmpty();
    return outcome.json().at("/algorithms/0");
  }

  private Path charges(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("charges.csv"), "id,charge\n" + String.join("\n", rows) + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed", "awake-mis-brisk", "fullest-first"})
  void aLoneNodeLivesItsCapacityOverTheHeadsPower(String algorithm) throws IOException {
    JsonNode life = life("path:n=1 --every 7d --algorithms " + algorithm);
    assertThat(life.get("halfDays").asDouble()).isCloseTo(100, within(1e-9));
    assertThat(life.get("covered").asDouble()).isEqualTo(1);
  }

  @Test
  void onACliqueRotationSharesTheHeadsDuty() throws IOException {
    assertThat(life("complete:n=10 --algorithms fixed").get("firstDays").asDouble())
        .isCloseTo(100, withinPercentage(0.01));
    assertThat(life("complete:n=10 --algorithms fullest-first").get("firstDays").asDouble())
        .isCloseTo(10 * 100 / (1 + 9 * 0.05), withinPercentage(1.5));
  }

  @Test
  void theNodesOfADeadHeadAreUncoveredUntilTheNextElection() throws IOException {
    // The first head dies on day 100, and the second, elected on day 120 with 94% left, on day 214.
    JsonNode life = life("complete:n=4 --every 60d --algorithms fixed");
    assertThat(life.get("halfDays").asDouble()).isCloseTo(214, within(0.01));
    assertThat(life.get("covered").asDouble())
        .isCloseTo(1 - 3.0 * 20 / (4 * 100 + 3 * 114), within(1e-4));
  }

  @Test
  void theElectionsAreRealRunsAndArePaidFor() throws IOException {
    double once = life("complete:n=2 --algorithms luby").get("electionShare").asDouble();
    // Each node is awake for two rounds of 10 ms at 19.59 mW, and wakes once for 10 µJ.
    assertThat(once).isCloseTo(2 * 0.4018e-3 / (86_400 * 1.05e-3), withinPercentage(1));
    assertThat(
            life("complete:n=2 --algorithms luby --set links.repeats=5")
                .get("electionShare")
                .asDouble())
        .isCloseTo(4.9 * once, withinPercentage(2));
    assertThat(
            life("complete:n=6 --algorithms luby --set links.loss=0.3")
                .get("damagedShare")
                .asDouble())
        .isBetween(0.1, 0.99);
  }

  @Test
  void chargesInPercentStartTheBatteriesAndChooseTheHeads() throws IOException {
    Path charges = charges("0,13", "1,90", "2,50");
    assertThat(
            Outcome.ofLine(
                    "lifetime complete:n=3 --algorithms fullest-first --every 1000d --vertices - --inputs {}"
                        + DUTY,
                    charges)
                .out()
                .lines()
                .map(line -> line.replaceAll("(\\.\\d)\\d*", "$1")))
        .containsExactly(
            "vertex,algorithm,death_day,periods_as_head",
            "0,fullest-first,259.9,0",
            "1,fullest-first,89.9,1",
            "2,fullest-first,,0");
    String run = "run complete:n=3 --engine sequential --inputs {} --algorithm ";
    assertThat(Outcome.ofLine(run + "fullest-first", charges).out())
        .contains("read as percent", "fullest first")
        .doesNotContain("ignores");
    assertThat(Outcome.ofLine(run + "luby", charges).out()).contains("ignores the charges");
    assertThat(Outcome.ofLine(run + "docs/examples/Slots.java", charges).out())
        .contains("ignores the charges");
    assertThat(
            Outcome.ofLine(
                    run + "{}",
                    charges,
                    UserCode.write(
                        folder,
                        "Boolean",
                        "return done(node.input(\"charge\", 0) > node.input(\"other\", 60));"))
                .out())
        .contains("verified")
        .doesNotContain("ignores");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "90 | --head-power 1.5 | a power with its unit",
        "130 | --seeds 1 | from 0 to 100%",
        "90 | --every 1s --set links.repeats=200 | overruns the period",
        "90 | --every 1s --battery 9kWh | hours",
        "90 | --set faults.crashes=0.1 | faults.crashes",
        "90 | --mains 0 --gateway 1 | Every node is on the mains",
        "90 | --gateway 7 | neither the id of a node",
        "90 | --mains charge | must hold 0 or 1"
      })
  void badInputIsRefusedWithItsCause(String charge, String flags, String cause) throws IOException {
    Outcome refused =
        Outcome.ofLine("lifetime path:n=2 --inputs {} " + flags, charges("0,50", "1," + charge));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
  }

  @Test
  void nodesWithNoPathToAGatewayAreNamedFirst() throws IOException {
    String request = "lifetime edges:gate-a,a-b,far-away --gateway gate --algorithms fixed" + DUTY;
    assertThat(Outcome.ofLine(request).out())
        .startsWith("2 nodes have no path to a gateway from the start")
        .contains("served: far, away.", "Nodes that never had a path to a gateway are left out");
    assertThat(Outcome.ofLine(request + " --json").json().get("cutOff"))
        .hasToString("[\"far\",\"away\"]");
    assertThat(Outcome.ofLine(request.replace("far-away", "b-far")).out())
        .doesNotContain("no path to a gateway");
    assertThat(
            Outcome.ofLine(
                    request + " --json --inputs {}",
                    charges("gate,90", "a,3", "b,90", "far,1", "away,90"))
                .json()
                .at("/firstToDie/fixed"))
        .as("the mains would not help a node that is cut off")
        .hasToString("{\"a\":1}");
  }

  @Test
  void theNodesThatDieFirstAreCountedOverAllSeeds() throws IOException {
    Path charges = charges("0,90", "1,1", "2,90", "3,90");
    String request = "lifetime complete:n=4 --algorithms fullest-first --seeds 3 --inputs {}";
    assertThat(Outcome.ofLine(request, charges).out())
        .containsPattern("first to die under fullest-first +1 \\(3 of 3\\)\\R");
    assertThat(Outcome.ofLine(request + " --json", charges).json().get("firstToDie"))
        .hasToString("{\"fullest-first\":{\"1\":3}}");
  }

  @Test
  void theColumnOfChargesMayBeSpeltOtherwiseButNotBeMissing() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "Charge (%),id\n5,0\n");
    assertThat(life("path:n=1 --algorithms fixed --inputs {}", table).get("halfDays").asDouble())
        .isCloseTo(5, within(1e-9));
    Files.writeString(table, "id,battery\n0,0.5\n");
    assertThat(Outcome.ofLine("lifetime path:n=1 --inputs {}", table).err())
        .contains("no column named charge");
  }

  @Test
  void aWrongAlgorithmGetsNoFigures() throws IOException {
    Outcome outcome =
        Outcome.ofLine(
            "lifetime path:n=4 --json --algorithms {}",
            UserCode.write(folder, "Boolean", "return done(false);"));
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.json().at("/algorithms/0/halfDays").isNull()).isTrue();
  }

  @Test
  void aMainsNodeIsChosenFirstAndNeverDies() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "id,wired\n0,0\n1,0\n2,1\n");
    for (JsonNode life :
        List.of(
            life("complete:n=3 --every 50d --algorithms fullest-first --mains 2"),
            life(
                "complete:n=3 --every 50d --algorithms fullest-first --mains wired --inputs {}",
                table))) {
      assertThat(life.get("firstDays").asDouble()).isCloseTo(2000, withinPercentage(0.01));
    }
  }

  @Test
  void aNodeThatIsCutOffFromTheGatewayIsNotServed() throws IOException {
    // All but the relay, which is nearly empty and dies on day 20, have a head for good.
    Path charges =
        charges(
            "g,1", "relay,0.01", "hub,1", "a,1", "b,1", "c,1", "d,1", "e,1", "f,1", "h,1", "i,1");
    String request =
        "edges:g-relay,relay-hub,hub-a,hub-b,hub-c,hub-d,hub-e,hub-f,hub-h,hub-i"
            + " --every 7d --algorithms fullest-first --inputs {} --mains g,hub";
    assertThat(life(request, charges).get("servedDays").asDouble())
        .isCloseTo(2000, withinPercentage(0.01));
    JsonNode cut = life(request + " --gateway g", charges);
    assertThat(cut.get("servedDays").asDouble()).isEqualTo(14);
    assertThat(cut.get("covered").asDouble()).isCloseTo(1, within(1e-9));
  }

  @Test
  void aHeadPaysForEachMember() throws IOException {
    assertThat(
            life("complete:n=5 --algorithms fixed --power-per-member 250uW")
                .get("firstDays")
                .asDouble())
        .isCloseTo(50, withinPercentage(0.01));
  }

  @Test
  void leachMakesEachNodeAHeadOnceAnEpoch() {
    // Each node draws 1 mW for a day and 50 µW for three, and so lasts 347.8 days.
    Outcome outcome =
        Outcome.ofLine(
            "lifetime path:n=6 --vertices - --set parameters.p=0.25 --algorithms docs/examples/Leach.java"
                + DUTY);
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out().lines().skip(1))
        .hasSize(6)
        .allMatch(row -> row.matches(".*,(34[4-8]\\.\\d+)?,8[67]"));
  }

  @Test
  void aSchemesOwnGapsAreNotBlamedOnLostMessages() throws IOException {
    Path gaps =
        UserCode.write(folder, "Boolean", "return awakeAt(1).sendAll(new Ping()).thenDone(false);");
    Outcome outcome =
        Outcome.ofLine("lifetime complete:n=9 --set links.loss=0.3 --algorithms {}" + DUTY, gaps);
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.err()).contains("without lost messages too", "--checker");
    assertThat(
            life(
                    "complete:n=9 --every 90d --set links.loss=0.3 --checker"
                        + " docs/examples/AtMostHalf.java --algorithms {}",
                    gaps)
                .get("servedDays")
                .asDouble())
        .isZero();
  }

  @Test
  void fixedHeadsAreOnTheMainsWhereThatIsPossible() throws IOException {
    JsonNode fixed =
        Outcome.ofLine(
                "lifetime edges:g-a,g-b,g-c --mains g --algorithms fixed --battery 864J"
                    + " --head-power 1mW --member-power 100uW --json")
            .json()
            .at("/algorithms/0");
    assertThat(fixed.at("/ranges/halfDays/0").asDouble()).as("%s", fixed).isBetween(99.9, 100.1);
  }

  @ParameterizedTest
  @CsvSource({
    "complete:n=10 --seeds 1, false",
    "complete:n=10 --seeds 2, false",
    "complete:n=10 --seeds 3, true",
    "path:n=1 --seeds 3, false"
  })
  void aWinnerIsNamedOnlyIfTheSeedsBearItOut(String request, boolean named) throws IOException {
    String command = "lifetime --battery 2000J --algorithms fixed,fullest-first " + request;
    assertThat(Outcome.ofLine(command).out())
        .startsWith(
            named ? "The network does best under fullest-first" : "No algorithm is clearly best");
    assertThat(Outcome.ofLine(command + " --json").json().get("winner").isNull()).isEqualTo(!named);
  }

  @Test
  void anIsolatedNodeThatDiesFirstIsNamed() {
    assertThat(
            Outcome.ofLine("lifetime edges:a-b,b-c,a-c,lonely --algorithms fullest-first" + DUTY)
                .out())
        .contains("is the first to die: lonely");
  }
}

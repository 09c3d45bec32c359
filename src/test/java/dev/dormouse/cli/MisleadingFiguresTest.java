package dev.dormouse.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.run.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures on which a user would act, held to their sources and to arithmetic. */
class MisleadingFiguresTest {
  private static final String K7_HEAD =
      "{\"channels\": [11, 16, 21, 26]}\ndatetime,src,dst,channel,mean_rssi,pdr\n";

  @TempDir Path folder;

  private Path trace(String... rows) throws IOException {
    return Files.writeString(
        folder.resolve("shed.k7"),
        K7_HEAD + Stream.of(rows).map(row -> "2026-01-01," + row + "\n").collect(joining()));
  }

  private static double value(Graph graph, String from, String to) {
    List<String> ids = IntStream.range(0, graph.vertices()).mapToObj(graph::id).toList();
    return graph
        .value(ids.indexOf(from), graph.port(ids.indexOf(from), ids.indexOf(to)))
        .orElseThrow();
  }

  @Test
  void aChannelWithNoRowDeliversNothing() throws IOException {
    Path file =
        trace("a,b,11,-80,0.8", "a,b,11,-70,0.4", "a,b,16,-60,1", "a,b,99,-70,1", "b,a,,-80,0.5");
    Graph graph = Settings.defaults().load(file.toString()).graph();
    assertThat(value(graph, "a", "b")).isCloseTo((0.6 + 1) / 4, within(1e-12));
    assertThat(value(graph, "b", "a")).isEqualTo(0.5);
    Graph strengths =
        Settings.defaults().with("input.edge-value", "mean_rssi").load(file.toString()).graph();
    assertThat(value(strengths, "a", "b")).isEqualTo(-70);
  }

  @Test
  void theGrenobleTraceHas147GoodLinks() {
    String file = "../shared/graphs/field/grenoble.k7.gz";
    assumeTrue(Files.exists(Path.of(file)));
    assertThat(value(Settings.defaults().load(file).graph(), "0", "37"))
        .isCloseTo(0.0452, within(0.00005));
    assertThat(Settings.defaults().with("input.min-delivery", "0.5").load(file).graph().edges())
        .isEqualTo(147);
  }

  private static List<Integer> victims(Result result) {
    return result.execution().having(Counter.CRASHED_IN).boxed().toList();
  }

  @Test
  void onTheAwakeClockTheSameNodesDieUnderEveryAlgorithm() {
    Map<String, Result> runs = new HashMap<>();
    for (String algorithm : Catalog.names()) {
      runs.put(
          algorithm,
          Fixtures.run(
              algorithm,
              "geometric:n=100,degree=6",
              1,
              "faults.crashes=0.2",
              "faults.crash-clock=awake",
              "faults.crash-by=3"));
    }
    List<Integer> victims = victims(runs.get("luby"));
    assertThat(victims).hasSize(20);
    assertThat(runs.values())
        .allMatch(run -> victims(run).equals(victims))
        .allMatch(run -> victims.stream().allMatch(victim -> run.awakeRounds(victim) < 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"engine=sequential", "actors.delivery=direct", "actors.delivery=bundled"})
  void aHeadCanDieAfterItsElection(String where) {
    Settings settings =
        Fixtures.settings(
            "luby",
            1,
            where,
            "faults.crashes=0.5",
            "faults.crash-clock=awake",
            "faults.crash-by=1000000");
    Result result = new Runs().of(Fixtures.load("cycle:n=60", 1), settings).alone(Progress.NONE);
    Result unharmed = Fixtures.run("luby", "cycle:n=60", 1);
    assertThat(result.sent()).isEqualTo(unharmed.sent());
    assertThat(victims(result)).hasSize(30).anyMatch(unharmed::inMis).noneMatch(result::inMis);
    assertThat(result.damage().get("uncovered")).isPositive();
  }

  @Test
  void unequalCrashesAreNoted() {
    String compare =
        "compare geometric:n=100,degree=10 --algorithms luby,awake-mis-brisk --set faults.crashes=0.2";
    assertThat(Outcome.ofLine(compare).out())
        .contains("do not face the same crashes", "faults.crash-clock=awake");
    assertThat(Outcome.ofLine(compare + " --set faults.crash-clock=awake").out())
        .doesNotContain("same crashes");
  }

  @Test
  void correctnessRanksBeforeCost() throws IOException {
    String compare =
        "compare gnp:n=60,degree=8 --algorithms awake-mis-brisk,luby --seeds 100 --json --set ";
    Function<JsonNode, List<Integer>> ranks =
        json -> json.findValues("rank").stream().map(JsonNode::asInt).toList();
    assertThat(ranks.apply(Outcome.ofLine(compare + "links.loss=0").json())).containsExactly(1, 2);
    assertThat(Outcome.ofLine(compare + "links.loss=0.01").json().get("notes").toString())
        .contains("links.repeats=2");

    Path cheat = UserCode.write(folder, "Boolean", "return done(true);");
    assertThat(
            Outcome.of("compare", "path:n=9", "--seeds", "2", "--algorithms", cheat + ",luby")
                .out())
        .containsPattern("\nluby .*\n.*Mine.java");
    JsonNode apart =
        Outcome.ofLine(
                "compare geometric:n=300,degree=10 --algorithms"
                    + " awake-mis-brisk,luby --seeds 300 --json --set faults.crashes=0.2")
            .json();
    assertThat(apart.at("/algorithms/0/awakeMax").asDouble())
        .isLessThan(apart.at("/algorithms/1/awakeMax").asDouble());
    assertThat(apart.at("/algorithms/0/correct/high").asDouble())
        .isLessThan(apart.at("/algorithms/1/correct/low").asDouble());
    assertThat(ranks.apply(apart)).containsExactly(2, 1);
  }

  @ParameterizedTest
  @CsvSource({"auto, 1.5, best links", "heaviest, 1.5, best links", "lightest, 0.7, worst links"})
  void overDeliveriesTheTreeKeepsTheBestLinks(String keep, double weight, String note)
      throws IOException {
    // The link from a to c is the best of all one way, and delivers nothing back.
    Path file = trace("a,b,,0,0.9", "b,a,,0,0.8", "b,c,,0,0.7", "c,b,,0,0.7", "a,c,,0,1");
    Result result = Dormouse.on(file.toString()).algorithm("mst").set("mst.keep", keep).run();
    assertThat(result.verified()).isTrue();
    assertThat(result.realFacts().get("treeWeight")).isCloseTo(weight, within(1e-12));
    assertThat(result.input().notes()).anyMatch(said -> said.contains(note));
  }

  @Test
  void aWeightThatCannotFitIsRefusedWithItsRemedy() {
    String run = "run path:n=20 --algorithm mst --engine sequential --set model.size-bound=20";
    assertThat(Outcome.ofLine(run).exit()).isEqualTo(2);
    assertThat(Outcome.ofLine(run).err()).contains("--set model.bits-factor=13");
    assertThat(Outcome.ofLine(run + " --set model.bits-factor=13").out()).contains("verified");
  }

  @Test
  void aBatteryIsConvertedAtTheRadiosOwnVoltageAndIsNoForecast() throws IOException {
    String run =
        "run path:n=2 --algorithm luby --engine sequential --radio cc2420 --every 10m --battery 2400mAh";
    assertThat(Outcome.ofLine(run + " --json").json().at("/battery/joules").asDouble())
        .isCloseTo(2.4 * 3600 * 3.3, within(1e-9));
    assertThat(Outcome.ofLine(run).out()).contains("sleep at 1.40 mW", "no forecast");
    assertThat(Radio.load("tsch").sleepMilliwatts()).isCloseTo(0.016 * 3, within(1e-12));
  }

  @Test
  void studiesCarryTheNotesAndWarningsOfTheirRuns() throws IOException {
    Path mine = UserCode.write(folder, "Boolean", "awakeAt(1); return done(node.degree() == 1);");
    String runs = " star:n=101 --seeds 2 --algorithms luby," + mine;
    Path out = folder.resolve("out");
    Outcome.ofLine("sweep" + runs + " --radio nrf52840 --out {}", out);
    List<String> texts =
        new ArrayList<>(
            List.of(
                Outcome.ofLine("sweep" + runs + " --radio nrf52840 --out {}", out).out(),
                Outcome.ofLine("compare" + runs + " --json").out(),
                Outcome.ofLine(
                        "compare" + runs + " --details --report {}", out.resolve("compare.html"))
                    .out()));
    for (String file :
        List.of("results.csv", "summary.csv", "summary.tex", "report.html", "compare.html")) {
      texts.add(Files.readString(out.resolve(file)));
    }
    assertThat(texts)
        .allSatisfy(
            text ->
                assertThat(text)
                    .contains("more is heard in one round", "Mine.java:6 is discarded"));
  }

  /** Makes a folder's rows look like those of a release, which had no revision. */
  private static void age(Path table) throws IOException {
    List<List<String>> rows =
        CsvReader.builder().ofCsvRecord(Files.readString(table)).stream()
            .map(row -> row.getFields())
            .toList();
    int kept = rows.get(0).indexOf("revision");
    try (CsvWriter out = CsvWriter.builder().build(table)) {
      rows.forEach(row -> out.writeRecord(row.subList(0, kept)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithms luby, channels with no row",
    "--algorithms mst, kept the worst links",
    "--algorithms luby --radio tsch, slept at 1 µA",
    "--algorithms luby --radio cc2420 --every 1h --battery 1Ah, converted at 3 V"
  })
  void outdatedRowsAreKeptAndCalledSo(String flags, String fault) throws IOException {
    Path out = folder.resolve("out");
    String sweep = "sweep " + trace("a,b,11,0,0.9", "b,a,11,0,0.9") + " --out " + out + " " + flags;
    assertThat(Outcome.ofLine(sweep).err()).isEmpty();
    age(out.resolve("results.csv"));

    Outcome grown = Outcome.ofLine(sweep + " --seeds 4");
    assertThat(grown.out()).contains("4 in all, 3 of them resumed");
    assertThat(
            List.of(
                grown.err(),
                Outcome.ofLine(sweep).out(),
                Files.readString(out.resolve("summary.csv"))))
        .allMatch(text -> text.contains("outdated") && text.contains(fault));
  }

  @Test
  void oldRowsThatNoCorrectionTouchesAreAsGoodAsNew() throws IOException {
    String sweep = "sweep path:n=4 --algorithms luby --radio cc2420 --out " + folder;
    Outcome.ofLine(sweep);
    age(folder.resolve("results.csv"));
    assertThat(folder.resolve("results.csv")).content().doesNotContain("revision");
    Outcome grown = Outcome.ofLine(sweep + " --seeds 4");
    assertThat(grown.out() + grown.err()).contains("3 of them resumed").doesNotContain("outdated");
  }

  @Test
  void aThresholdCountsWeakLinksAndOneWayLinksApart() throws IOException {
    Path links =
        Files.writeString(
            folder.resolve("lqi.csv"),
            """
            source,target,lqi
            a,b,200
            b,a,210
            b,c,200
            c,b,90
            c,d,250
            d,e,40
            """);
    assertThat(Outcome.ofLine("inspect {} --edge-value lqi --min-value 175", links).out())
        .contains("beyond the threshold: 1", "a threshold needs both: 2");
  }
}

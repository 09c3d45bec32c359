package dev.dormouse.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.NeedsPython;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.code.OutputJson;
import dev.dormouse.experiment.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program in Python does at every vertex what its twin in Java does. */
@NeedsPython
@Tag("thorough")
class TwinsTest {
  private static final String GRAPH = "gnp:n=700,degree=5";

  @TempDir Path folder;

  private static Result run(String graph, String algorithm, String settings) {
    Dormouse run = Dormouse.on(graph).algorithm(algorithm).set("engine", "sequential");
    for (String setting : StringUtils.split(settings)) {
      run =
          run.set(
              StringUtils.substringBefore(setting, "="), StringUtils.substringAfter(setting, "="));
    }
    return run.run();
  }

  private static List<String> atEachVertex(Result run) {
    return run.execution().tallies().stream()
        .map(
            tally ->
                tally.output()
                    + " "
                    + Stream.of(
                            Counter.AWAKE_ROUNDS,
                            Counter.LAST_ROUND,
                            Counter.SENT,
                            Counter.DELIVERED,
                            Counter.LOST)
                        .map(tally::get)
                        .toList())
        .toList();
  }

  private static void assertTwins(String graph, String python, String java, String settings) {
    Result twin = run(graph, java, settings);
    Result own = run(graph, python, settings);
    assertThat(own.execution().violation()).isEmpty();
    assertThat(atEachVertex(own)).isEqualTo(atEachVertex(twin));
    assertThat(own.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "engine=actors",
        "engine=actors actors.delivery=bundled",
        "links.loss=0.2 faults.crashes=0.1",
        "random.tie=1,0,1 ports.order=random"
      })
  void theExamplesAreTwins(String settings) {
    assertTwins(GRAPH, "docs/examples/Slots.py", "docs/examples/Slots.java", settings);
    assertTwins(GRAPH, "docs/examples/Luby.py", "luby", settings);
  }

  @Test
  void theRingIsColouredAlike() {
    assertTwins(
        "cycle:n=99",
        "docs/examples/ring/ColeVishkin.py",
        "docs/examples/ring/ColeVishkin.java",
        "ports.order=oriented ids.bound=3000000000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | Double | return done(node.random().nextDouble() + node.random().nextLong(-5, 70));"
            + " | return node.random.random() + node.random.randrange(-5, 70)",
        "random.tie=2,0,1 | Double | return done(node.random().nextDouble() + "
            + "node.random().nextLong(-5, 70)); | return node.random.random() + node.random.randrange(-5, 70)",
        "parameters.k=3 source=any | Double | return done(node.weight(0) + node.input(\"source\")"
            + " + node.input(\"x\", 7) + node.network().parameters().get(\"k\")); | return node.weight(0)"
            + " + node.input(\"source\") + node.input(\"x\", 7) + node.network.parameters[\"k\"]",
        "'' | Integer | int a = node.random().nextInt(9); return node.run(node.bundled(\"luby\","
            + " Boolean.class), 3).map(in -> (in ? a : -a) + node.random().nextInt(99) + (int)"
            + " node.round()); | a = node.random.randrange(9)~won = await node.run(\"luby\","
            + " after=3)~return (a if won else -a) + node.random.randrange(99) + node.round",
        "'' | Integer | return node.run(node.bundled(\"colouring-trials\", Integer.class),"
            + " 0, node.ports(), 2).map(got -> got.orElse(-1)); |"
            + " got = await node.run(\"colouring-trials\", deadline=2)~return -1 if got is None else got",
        "'' | Integer | return awakeAt(2).send(0, new Ping()).send(1, new Ping()).then(in ->"
            + " done(in.ports().stream().sum())); | return sum(await node.send_each({0: None, 1: 5}, at=2))"
      })
  void aNodeKnowsAndDoesTheSame(String settings, String output, String java, String python)
      throws IOException {
    assertTwins(
        "cycle:n=30",
        UserCode.writePython(folder, "", python).toString(),
        UserCode.write(folder, output, java).toString(),
        settings);
  }

  @Test
  void aRadioHearsWithoutPorts() throws IOException {
    Path java =
        UserCode.write(
            folder,
            "Integer",
            "return node.random().nextInt(2) == 0 ? awakeAt(1).sendAll(new Ping()).thenDone(0) :"
                + " awakeAt(1).listen(Ping.class).then(in -> done(in.collided() ? 9 : 1 + in.size()));",
            "public java.util.Set<Channel> channels() { return java.util.Set.of(Channel.RADIO_CD); }");
    Path python =
        UserCode.writePython(
            folder,
            "",
            "if node.random.randrange(2) == 0:~ await node.send(1)~ return 0~heard ="
                + " await node.listen()~return 9 if heard.collided else 1 + heard.get(None, 0)");
    Files.writeString(
        python,
        Files.readString(python).replace(".algorithm", ".algorithm(channels=['radio-cd'])"));
    assertTwins("cycle:n=60", python.toString(), java.toString(), "model.channel=radio-cd");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "None | 4 | null",
        "True | 5 | true",
        "5 | 12 | 5",
        "2**70 | 88 | 1180591620717411303424",
        "0.5 | 68 | 0.5",
        "'é' | 23 | \"\"\"é\"\"\"",
        "(1, [True]) | 27 | [1,[true]]",
        "{1: None} | 19 | \"{\"\"1\"\":null}\"",
        "Side.UP | 7 | \"\"\"UP\"\"\"",
        "Pair(0, 0) | 16 | \"{\"\"a\"\":0,\"\"b\"\":0}\"",
        "Box([float('inf')]) | 81 | \"{\"\"items\"\":[\"\"inf\"\"]}\""
      })
  void aValueArrivesAsACopyAndHasItsSize(String value, long bits, String json) throws IOException {
    Path mine =
        UserCode.writePython(
            folder,
            "import enum, typing, dataclasses~Side = enum.Enum('Side', 'UP DOWN')~class "
                + "Pair(typing.NamedTuple):~ a: int~ b: int~"
                + "@dataclasses.dataclass(frozen=True)~class Box:~ items: list",
            "sent = "
                + value
                + "~got = (await node.send(sent))[0]~assert got == sent and type(got) is type(sent)~return got");
    Result run = run("path:n=2", mine.toString(), "");
    assertThat(run.execution().violation()).isEmpty();
    assertThat(run.maxBits()).isEqualTo(bits);
    assertThat(OutputJson.of(run.outputs(Object.class).get(0))).hasToString(json);
  }

  @Test
  void theUsualDrawsFollowTheSeed() throws IOException {
    Path mine =
        UserCode.writePython(
            folder,
            "",
            "r = node.random~deck = list({'a', 'b', 'c', 'd'})~r.shuffle(deck)~return deck,"
                + " r.choice(deck), r.expovariate(2), r.gauss(0, 1), r.sample(range(9),"
                + " 2), r.randint(1, 6), r.randrange(2**200), r.randrange(0, 9, 3)");
    assertThat(Outcome.ofLine("check {} --runs 40", mine).exit()).isZero();
    assertThat(Set.copyOf(run("path:n=9", mine.toString(), "").outputs(Object.class))).hasSize(9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/examples/Slots.py", "docs/examples/Slots.java", "awake-mis"})
  void aCheckerJudgesEitherLanguage(String algorithm) throws IOException {
    Path checker =
        Files.writeString(
            folder.resolve("judge.py"),
            """
      import dormouse
      @dormouse.checker
      def check(graph, outputs):
          assert graph.components() == [0] * graph.vertices() and graph.port(0, graph.neighbour(0, 0)) == 0
          if graph.edges() == 1:
              return f"Vertex {graph.id(1)} is too lonely."
      @dormouse.facts
      def facts(graph, outputs):
          return {"chosen": outputs.count(True), "weight": graph.weight(0, 0)}
      """);
    Result run = run("path:n=9", algorithm, "checker=" + checker);
    assertThat(run.verified()).isTrue();
    assertThat(run.facts())
        .containsEntry("chosen", (long) run("path:n=9", algorithm, "").misSize().orElseThrow());
    assertThat(run.realFacts()).containsEntry("weight", run.input().graph().weight(0, 0));
    assertThat(run("edges:a-b", algorithm, "checker=" + checker).failure())
        .contains("Vertex b is too lonely.");
  }

  @Test
  void notesPrintsAndMarksReachTheTrace() throws IOException {
    Path mine =
        UserCode.writePython(
            folder,
            "",
            "node.enter('hello')~await node.send((1, True))~node.note('k', "
                + "7)~node.mark('late')~print('said', end='')~os.write(1, b'noise\\n')~return node.degree == 2");
    Outcome run =
        Outcome.ofLine(
            "run path:n=3 --algorithm {} --json --trace {} --report {}",
            mine,
            folder.resolve("t.jsonl"),
            folder.resolve("r.html"));
    assertThat(run.json().at("/facts/late").asInt()).isEqualTo(3);
    assertThat(run.json().get("runtime").asText()).matches("Python 3\\.\\d+");
    assertThat(run.err()).contains("seed 1, vertex 2, round 1] said");
    assertThat(Files.readString(folder.resolve("t.jsonl")))
        .contains("\"hello\"", "\"(1, True)\"", "\"value\":7");
  }

  @Test
  void anEditedHelperIsNoticed() throws IOException {
    Path mine = UserCode.writePython(folder, "from helper import JOINS", "return JOINS");
    for (boolean joins : List.of(true, false)) {
      Files.writeString(folder.resolve("helper.py"), "JOINS = " + (joins ? "True" : "False"));
      assertThat(run("path:n=1", mine.toString(), "").verified()).isEqualTo(joins);
    }
  }

  @Test
  void aNetworksLifeIsPlayed() {
    Outcome life =
        Outcome.ofLine(
            "lifetime grid:rows=3,columns=3 --seeds 1 --every 10d --algorithms docs/examples/Luby.py");
    assertThat(life.exit()).as(life.toString()).isZero();
    assertThat(life.out()).contains("Luby.py");
  }
}

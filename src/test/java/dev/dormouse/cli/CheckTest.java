package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.generate.EdgesText;
import dev.dormouse.graph.generate.SmallGraphs;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Step;
import dev.dormouse.testkit.Trials;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dormouse check}, as its user meets it. */
class CheckTest {
  private static final String SLOTS = "docs/examples/Slots.java";

  @TempDir Path folder;

  /** The example, with some of its text replaced. */
  private Path slotsWith(String text, String other) throws IOException {
    return Files.writeString(
        folder.resolve("Slots.java"), Files.readString(Path.of(SLOTS)).replace(text, other));
  }

  private static Outcome follow(String command) {
    return Outcome.ofLine(command.replace("./dormouse ", "").strip());
  }

  @Test
  void onlyTheFailingRunIsHeard() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Boolean",
            "System.out.println(\"degree \" + node.degree()); return done(true);");
    Outcome check =
        Outcome.ofLine("check {} --problem mis --report {}", mine, folder.resolve("page.html"));
    assertThat(check.err().lines().filter(line -> line.contains("degree")))
        .hasSize(2)
        .allMatch(line -> line.endsWith("degree 1"));
  }

  @Test
  void thereAreAsManySmallGraphsAsAreKnown() {
    assertThat(IntStream.rangeClosed(1, 7).mapToObj(SmallGraphs::on))
        .map(graphs -> graphs.size() + "/" + graphs.stream().filter(Graphs::isConnected).count())
        .containsExactly("1/1", "2/1", "4/2", "11/6", "34/21", "156/112", "1044/853");
  }

  @Test
  void aTieAmongFewNumbersIsAFaultOnOneEdge() throws IOException {
    Path mine = slotsWith("node.network().randomRange()", "100_000");
    Path page = folder.resolve("failure.html");
    Outcome check = Outcome.ofLine("check {} --runs 200 --json --report {}", mine, page);
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.json().get("verdict").asText()).isEqualTo("wrong");
    JsonNode fault = check.json().get("counterexample");
    assertThat(fault.get("graph").asText()).isEqualTo("edges:a-b");
    assertThat(fault.get("failure").asText())
        .contains("both are in the set", "from 100,000 numbers");
    Outcome again = follow(fault.get("command").asText());
    assertThat(again.exit()).isEqualTo(1);
    assertThat(again.out()).contains("a tie was forced");
    assertThat(page).content().contains("both are in the set");
  }

  @ParameterizedTest
  @CsvSource({"1_048_575, 1", "1_048_576, 0"})
  void aTieIsAFaultOnlyUnderNSquared(String numbers, int exit) throws IOException {
    Outcome check =
        Outcome.ofLine(
            "check {} --runs 100 --strict", slotsWith("node.network().randomRange()", numbers));
    assertThat(check.exit()).isEqualTo(exit);
    assertThat(check.out())
        .contains("both drew", "--set random.tie=1,")
        .doesNotContain("correct", "proved");
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() throws IOException {
    Path mine = slotsWith("done(false)", "done(node.degree() == 4)");
    String check = "check {} --runs 600 --json --threads ";
    assertThat(Outcome.ofLine(check + 1, mine).out())
        .contains("wrong")
        .isEqualTo(Outcome.ofLine(check + 7, mine).out());
  }

  @Test
  void connectedLeavesOutTheOtherGraphs() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Boolean",
            "return done(node.id() == 1);",
            "public boolean needsIds() { return true; }");
    String check = "check {} --problem leader --runs 200 --set ids.bound=n";
    assertThat(Outcome.ofLine(check, mine).out()).contains("edges:a,b ");
    assertThat(Outcome.ofLine(check + " --connected", mine).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "new java.util.Random().nextInt() | ''",
        "SALT | static final int SALT = new java.util.Random().nextInt();"
      })
  void codeThatIsNotRepeatableIsAFault(String output, String member) throws IOException {
    Outcome check =
        Outcome.ofLine(
            "check {} --runs 100",
            UserCode.write(folder, "Integer", "return done(" + output + ");", member));
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out()).contains("not repeatable", "edges:a ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "throw new GiveUp(\"no luck\"); | '' | gave up",
        "return done(1 / node.degree() > 0); | '' | ArithmeticException",
        "return done(true); | Mine() { throw new Error(); } | Constructing Mine threw",
        "return awakeAt(node.round() + 1).listen(Ping.class).then(in -> start(node)); | '' | still running"
      })
  void codeThatGivesNoOutputIsACounterexample(String body, String member, String words)
      throws IOException {
    Outcome check =
        Outcome.ofLine(
            "check {} --runs 100 --max-rounds 99", UserCode.write(folder, "Boolean", body, member));
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.out()).contains(words, "edges:a (1 vertex");
  }

  @Test
  @Tag("thorough")
  void aLoopThatIgnoresInterruptsIsACounterexample() throws IOException {
    Path mine =
        slotsWith(
            "long own = 2",
            "while (node.degree() == 2) { try { Thread.sleep(9999);"
                + " } catch (InterruptedException e) {} }\nlong own = 2");
    assertThat(Outcome.ofLine("check {} --set limits.turn-time=1s", mine).out())
        .contains("has been computing", "(3 vertices");
  }

  @Test
  void outputsThatNothingChecksAreCalledSo() throws IOException {
    Path mine = UserCode.write(folder, "Integer", "return done(7);");
    assertThat(Outcome.ofLine("check {} --runs 20", mine).out()).contains("NOT CHECKED");
    assertThat(Outcome.ofLine("check {} --runs 20 --strict", mine).exit()).isEqualTo(1);
  }

  @Test
  @Tag("thorough")
  void everyGraphOfAGraph6FileIsTried() throws IOException {
    Path mine =
        slotsWith("long own = 2", "if (node.degree() == 9) return done(false);\nlong own = 2");
    Path graphs = Files.writeString(folder.resolve("some.g6"), "A_\nBw\nI~~~~~~~w\n");
    assertThat(Outcome.ofLine("check {} --runs 1", mine).exit()).isZero();
    assertThat(Outcome.ofLine("check {} {} --runs 1", mine, graphs).exit()).isEqualTo(1);
  }

  @Test
  void graphsThatTheSettingsRefuseAreNoFault() {
    Outcome check = Outcome.ofLine("check luby --runs 300 --set model.size-bound=20");
    assertThat(check.exit()).isZero();
    assertThat(check.out()).contains("runs were left out", "less than the graph's");
  }

  @ParameterizedTest
  @CsvSource({
    "run star:n=500 --algorithm {}",
    "compare star:n=500 --seed 4 --algorithms {}",
    "sweep star:n=500 --algorithms {} --out {}"
  })
  void aFailedCommandEndsWithTheCheckThatShrinksItsGraph(String command) throws IOException {
    Path mine =
        slotsWith("long own = 2", "if (node.degree() > 400) return done(true);\nlong own = 2");
    List<String> said =
        Outcome.ofLine(command + " --engine sequential", mine, folder.resolve("out"))
            .err()
            .lines()
            .toList();
    assertThat(said.get(said.size() - 1)).contains("./dormouse check " + mine + " star:n=500");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check lubby | Did you mean luby",
            "check luby --runs 0 | --runs: The setting search.runs is '0'",
            "check luby nowhere.csv | no file nowhere.csv",
        "run edges:a-b-c | neither an edge", "run edges:a-a | to itself",
            "run edges: | neither an edge",
        "run edges:a-b --set random.tie=1,a,c | the vertex c",
            "run edges:a-b --set random.tie=0,a,b | such as 1,a,b"
      })
  void badInputIsNamed(String command, String words) {
    Outcome refused = Outcome.ofLine(command);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(words);
  }

  @Test
  void aSpeltGraphKeepsTheOrderOfItsVertices() {
    for (int seed = 0; seed < 50; seed++) {
      Graph graph = Fixtures.load("gnp:n=30,degree=2", seed).graph();
      Graph spelt = Fixtures.graph(EdgesText.spell(graph));
      assertThat(Arcs.offsets(spelt)).isEqualTo(Arcs.offsets(graph));
      assertThat(Arcs.neighbours(spelt)).isEqualTo(Arcs.neighbours(graph));
    }
  }

  @Test
  void theTestKitGivesTheCaseInJava() {
    Algorithm<Boolean> all = node -> Step.done(true);
    assertThatThrownBy(() -> Trials.check("mis", all))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(
            "Dormouse.on(\"edges:a-b\").set(\"problem\", \"mis\").algorithm(yours)");
  }
}

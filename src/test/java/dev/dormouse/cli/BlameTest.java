package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Csv;
import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Step;
import dev.dormouse.run.ForcedTie;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.study.Case;
import dev.dormouse.study.Row;
import dev.dormouse.study.Summary;
import dev.dormouse.study.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each run's ending is told truly, and only the guilty party is blamed. */
class BlameTest {
  private static final String FLOOD_FOR_EVER =
      "return awakeAt(node.round() + 1).listen(Ping.class).then(in -> start(node));";

  @TempDir Path folder;

  private Path mine(String body, String... members) throws IOException {
    return UserCode.write(folder, "Boolean", body, members);
  }

  private Path slotsWith(String text, String other) throws IOException {
    return Files.writeString(
        folder.resolve("Slots.java"),
        Files.readString(Path.of("docs/examples/Slots.java")).replace(text, other));
  }

  private Path checker(String members, String body) throws IOException {
    return Files.writeString(
        folder.resolve("Judge.java"),
        """
        import dev.dormouse.graph.Graph;
        import java.util.*;
        public class Judge implements dev.dormouse.check.Checker<Boolean> {
          %s
          public Optional<String> check(Graph graph, List<Boolean> outputs) { %s }
        }
        """
            .formatted(members, body));
  }

  private List<String> column(String name) throws IOException {
    return Csv.column(folder.resolve("out/results.csv"), name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "return done(true); | verified",
        "return done(false); | wrong output",
        "return done(node.id() > 0); | broke a rule",
        "throw new IllegalStateException(\", which would end the JVM\"); | threw",
        "throw new GiveUp(\"no luck\"); | gave up",
        "System.exit(0); return null; | called exit",
        FLOOD_FOR_EVER + " | stopped"
      })
  void everyCommandGivesTheSameEnding(String body, String ending) throws IOException {
    Path mine = mine(body);
    String flags = " --engine sequential --max-rounds 9";
    assertThat(
            Outcome.ofLine("run path:n=1 --json --algorithm {}" + flags, mine)
                .json()
                .get("ending")
                .asText())
        .isEqualTo(ending);
    assertThat(
            Outcome.ofLine("check {} --json --runs 1" + flags, mine).json().get("ending").asText())
        .isEqualTo(ending);
    assertThat(
            Outcome.ofLine("compare path:n=1 --json --algorithms {}" + flags, mine)
                .json()
                .at("/algorithms/0/endings/" + ending)
                .asInt())
        .isEqualTo(5);
    Outcome.ofLine("sweep path:n=1 --algorithms {} --out {}" + flags, mine, folder.resolve("out"));
    assertThat(column("ending")).containsOnly(ending);
    assertThat(column("verdict")).containsOnly(ending.equals("verified") ? ending : "failed");
  }

  @Test
  @Tag("slow")
  void theSeedsAfterAnEndlessOneAreRun() throws IOException {
    Path mine = mine("if (node.random().nextInt(10) == 0) { while (true) {} } return done(true);");
    Outcome.ofLine(
        "sweep path:n=1 --seeds 40 --set limits.turn-time=1s --algorithms {} --out {}",
        mine,
        folder.resolve("out"));
    List<String> expected =
        LongStream.rangeClosed(1, 40)
            .mapToObj(seed -> new SplitMix(seed, 0).nextInt(10) == 0 ? "endless" : "verified")
            .toList();
    assertThat(column("ending")).isEqualTo(expected).contains("endless");
  }

  @Test
  void aRunThatWasNotMadeIsInNoStatistic() {
    Task task = new Task(1, new Case("luby", "path:n=1", "path", Map.of(), Settings.defaults()), 1);
    Summary summary = new Summary(List.of(task));
    summary.add(Row.failed(task, Failure.of(Kind.NOT_MADE, "")));
    assertThat(summary.of(task.studyCase()).correct()).isEmpty();
    assertThat(summary.blamed()).isEqualTo(Kind.Party.NOBODY);
  }

  @Test
  void aReplacedJarIsReadAgain() throws IOException {
    Path mine = mine("return done(Helper.joins());");
    Path jar = folder.resolve("helper.jar");
    Path built = Files.createDirectories(folder.resolve("built"));
    for (boolean joins : List.of(true, false, true)) {
      Path source =
          Files.writeString(
              built.resolve("Helper.java"),
              "public class Helper { public static boolean joins() { return " + joins + "; } }");
      ToolProvider.getSystemJavaCompiler().run(null, null, null, source.toString());
      Files.deleteIfExists(jar);
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
        out.putNextEntry(new ZipEntry("Helper.class"));
        Files.copy(built.resolve("Helper.class"), out);
      }
      assertThat(
              Dormouse.on("path:n=1")
                  .set("engine", "sequential")
                  .set("classpath", jar.toString())
                  .algorithm(mine.toString())
                  .run()
                  .verified())
          .isEqualTo(joins);
    }
  }

  @Test
  void anEditedHelperSourceIsCompiledAgain() throws IOException {
    Path mine = mine("return done(Helper.JOINS);");
    for (boolean joins : List.of(true, false)) {
      Files.writeString(
          folder.resolve("Helper.java"),
          "class Helper { static final boolean JOINS = " + joins + "; }");
      assertThat(Outcome.ofLine("run path:n=1 --engine sequential --algorithm {}", mine).exit())
          .isEqualTo(joins ? 0 : 1);
    }
  }

  @Test
  @Tag("slow")
  void aWaveMayCrossALongPath() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Long",
            "return node.id() == 1 ? pass(node) : await(node);",
            "public boolean needsIds() { return true; }",
            "Step<Long> pass(Node node) { return awakeAt(node.round() +"
                + " 1).sendAll(new Ping()).then(in -> done(node.round())); }",
            "Step<Long> await(Node node) { return awakeAt(node.round() +"
                + " 1).listen(Ping.class).then(in -> in.isEmpty() ? await(node) : pass(node)); }");
    JsonNode run =
        Outcome.ofLine(
                "run path:n=4096 --set ids.order=ascending --engine sequential --json --algorithm {}",
                mine)
            .json();
    assertThat(run.get("valid").asBoolean()).isTrue();
    assertThat(run.at("/awake/max").asInt()).isEqualTo(4096);
  }

  @Test
  void aRunThatMeetsALimitIsCalledStopped() throws IOException {
    Outcome run =
        Outcome.ofLine("run path:n=2 --engine sequential --algorithm {}", mine(FLOOD_FOR_EVER));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("STOPPED").doesNotContain("FAILED");
    assertThat(run.err()).contains("limits.awake-rounds=100000");
  }

  @Test
  @Tag("slow")
  void aLoopOnAnAllowedTieIsANote() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "long own = node.random().nextLong(1L << 50); return awakeAt(1).sendAll(new "
                + "Bid(own)).then(in -> { while (in.anyMatch(bid -> bid.value() == own)) {} return done(0); });",
            "record Bid(long value) implements Message {}");
    Outcome check = Outcome.ofLine("check {} --runs 100 --set limits.turn-time=1s", mine);
    assertThat(check.exit()).as(check.toString()).isZero();
    assertThat(check.out()).contains("rare enough to be allowed");
  }

  @Test
  void aFaultIsNotPutDownToATieThatDidNotHappen() throws IOException {
    Path mine = slotsWith("done(false)", "done(node.degree() == 4)");
    assertThat(Outcome.ofLine("check {} --runs 600", mine).out())
        .contains("rare enough to be allowed")
        .doesNotContain("by chance");
  }

  @Test
  void aTieByChanceIsSeen() {
    Algorithm<Integer> tosses = node -> Step.done(node.random().nextInt(2));
    Runs runs = new Runs(Optional.of(tosses), Optional.empty());
    ForcedTie forced =
        runs.of(Fixtures.load("edges:a-b", 1), Fixtures.settings("tosses", 1, "random.tie=1,a,b"))
            .tie()
            .orElseThrow();
    for (int seed = 1; seed < 20; seed++) {
      Run run =
          runs.of(
              Fixtures.load("edges:a-b", 1),
              Fixtures.settings("tosses", seed, "engine=sequential"));
      assertThat(run.hasTieLike(forced))
          .isEqualTo(Set.copyOf(run.alone(Progress.NONE).outputs(Integer.class)).size() == 1);
    }
  }

  @Test
  void aStepThatAHelperDiscardsFailsStrict() throws IOException {
    Files.writeString(
        folder.resolve("Helper.java"),
        "class Helper { static void nap() { dev.dormouse.model.Step.awakeAt(5); } }");
    Outcome run =
        Outcome.ofLine(
            "run path:n=1 --engine sequential --strict --algorithm {}",
            mine("Helper.nap(); return done(true);"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("The step at Helper.java:1 is discarded");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | return Optional.of(\"The checker sees a fault.\"); | wrong output | 1",
        "'' | throw new Error(); | checker failed | 1",
        "Judge() { throw new IllegalStateException(); } | return null; | refused | 2"
      })
  void aCheckersOwnTroubleIsToldFromItsJudgement(
      String members, String body, String ending, int exit) throws IOException {
    Outcome sweep =
        Outcome.ofLine(
            "sweep path:n=2 --algorithms luby --checker {} --out {}",
            checker(members, body),
            folder.resolve("out"));
    assertThat(sweep.exit()).isEqualTo(exit);
    assertThat(column("ending")).containsOnly(ending);
  }

  @Test
  void aSearchSaysThatAFailedCheckerMayBeAtFaultAndHowToSeeTheOutputs() throws IOException {
    String check = "check luby --runs 50 --checker {}";
    assertThat(Outcome.ofLine(check, checker("", "return Optional.of(\"No.\");")).out())
        .contains("No.")
        .doesNotContain("gave no judgement");

    Path careless = checker("", "throw new Error();");
    assertThat(Outcome.ofLine(check, careless).out())
        .contains("The checker gave no judgement", "add --vertices FILE.csv");
    Path outputs = folder.resolve("outputs.csv");
    Outcome.ofLine("run path:n=1 --algorithm luby --checker {} --vertices {}", careless, outputs);
    assertThat(Csv.column(outputs, "output")).containsExactly("true");
  }

  @Test
  void aDrawMayHaveAnyRange() throws IOException {
    Path mine =
        mine(
            "return done(node.random().nextLong(-1, Long.MAX_VALUE)"
                + " >= -1 && node.random().nextLong(Long.MIN_VALUE, 5) < 5);");
    Outcome.ofLine(
        "sweep path:n=1 --seeds 50 --algorithms {} --out {}", mine, folder.resolve("out"));
    assertThat(column("ending")).hasSize(50).containsOnly("verified");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path:n=2 --vary links.repeats=1,2 --vary links.repeats=3",
        "path:n={k} --over k=1,2 --over k=3"
      })
  void aFlagThatIsRepeatedKeepsAllItsValues(String flags) throws IOException {
    Outcome.ofLine(
        "sweep " + flags + " --seeds 1 --algorithms luby --out {}", folder.resolve("out"));
    assertThat(column(flags.contains("vary") ? "links.repeats" : "vertices"))
        .containsExactly("1", "2", "3");
  }

  @Test
  void marksWithLikeNamesStayApart() throws IOException {
    Path mine =
        mine(
            "node.mark(node.degree() == 1 ? \"late nodes\" : \"late_nodes\"); return done(node.degree() != 2);");
    Outcome.ofLine(
        "sweep path:n=3 path:n=1 path:n=2 --seeds 1 --algorithms {} --out {}",
        mine,
        folder.resolve("out"));
    assertThat(column("fact_late+nodes")).containsExactly("2", "", "2");
    assertThat(column("fact_late_nodes")).containsExactly("1", "1", "");
  }

  @Test
  void aNoteWithFiguresNamesItsGraph() {
    Outcome sweep =
        Outcome.ofLine(
            "sweep edges:a,b,c-d edges:a,b,c,d-e path:n=4 --seeds 2 --algorithms luby --out {}",
            folder.resolve("out"));
    assertThat(sweep.out())
        .contains(
            "2 of the 4 vertices are isolated (on edges:a,b,c-d with seed 1; such a note is on 4 of the 6 runs)");
  }

  @Test
  void redoingWithCodeThatFailsLeavesNoOldFigures() throws IOException {
    Path out = folder.resolve("out");
    Path mine = slotsWith("", "");
    String sweep = "sweep path: --sizes 2^3..2^7 --algorithms {} --out {}";
    Outcome.ofLine(sweep, mine, out);
    List<Path> figures =
        Stream.of("growth.csv", "charts/awake_max-by-n.svg", "charts/awake-tail.svg")
            .map(out::resolve)
            .toList();
    assertThat(figures).allMatch(Files::exists);

    slotsWith("long own = 2", "long own = 2 / 0");
    assertThat(Outcome.ofLine(sweep + " --redo {}", mine, out, mine).exit()).isEqualTo(1);
    assertThat(figures).noneMatch(Files::exists);
  }
}

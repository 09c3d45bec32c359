package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Settings;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Step;
import dev.dormouse.testkit.Trials;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.UserAlgorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Code that its user did not write, and problems other than the MIS. */
class JudgingTest {
  private static final String SLOTS = "docs/examples/Slots.java";

  @TempDir Path folder;

  private Path submit(String student, String body, String... members) throws IOException {
    return UserCode.write(
        Files.createDirectories(folder.resolve("class").resolve(student)),
        "Boolean",
        body,
        members);
  }

  private Path selfChecked(String student) throws IOException {
    Path mine =
        submit(
            student,
            "return done(true);",
            "public java.util.Optional<String> check(dev.dormouse.graph.Graph g,"
                + " java.util.List<Boolean> o) { return java.util.Optional.empty(); }");
    return Files.writeString(
        mine,
        Files.readString(mine)
            .replace(
                "Algorithm<Boolean>", "Algorithm<Boolean>, dev.dormouse.check.Checker<Boolean>"));
  }

  @ParameterizedTest
  @CsvSource({
    "--problem mis, are adjacent",
    "--checker docs/examples/AtMostHalf.java, The set has 4 of",
    "--problem matching, needs outputs of the type Integer",
    "--problem leader, both are leaders"
  })
  void whatIsAskedForOverrulesTheSubmissionsOwnChecker(String flag, String witness)
      throws IOException {
    Path cheat = selfChecked("a");
    Outcome run = Outcome.ofLine("run path:n=4 --engine sequential --algorithm {} " + flag, cheat);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains(witness).doesNotContain("No problem was named");
  }

  @Test
  void aCheckerThatCrashesKeptFromRunningVerifiesNothing() throws IOException {
    JsonNode row =
        Outcome.ofLine(
                "compare path:n=9 --json --algorithms luby --problem mis --checker"
                    + " docs/examples/AtMostHalf.java --set faults.crashes=0.1 --set faults.crash-by=1")
            .json()
            .at("/algorithms/0");
    assertThat(row.get("notChecked").asInt()).isEqualTo(5);
    assertThat(row.get("checkedBy").isNull()).isTrue();
  }

  @Test
  void anEmptySubmissionIsARow() throws IOException {
    submit("a", "return done(true);");
    Files.writeString(submit("b", ""), "");
    assertThat(Outcome.ofLine("compare path:n=1 --algorithms {}", folder.resolve("class")).out())
        .containsPattern("b/Mine.java .*0 of 5")
        .contains("must have a top-level class");
  }

  @Test
  void aSubmissionWithNoSourceIsNamed() throws IOException {
    submit("a", "return done(true);");
    Path wrong = submit("b", "return done(true);");
    Files.move(wrong, wrong.resolveSibling("Mine.txt"));
    assertThat(Outcome.ofLine("compare path:n=1 --algorithms {}", folder.resolve("class")).err())
        .contains("Left out " + wrong.getParent() + ", which is no .java or .py file")
        .doesNotContain("Left out " + folder.resolve("class/a"));
  }

  @Test
  void aTableSaysWhoseCheckWasUsed() throws IOException {
    assertThat(
            Outcome.ofLine("compare path:n=4 --algorithms {} --algorithms luby", selfChecked("a"))
                .out())
        .contains(
            "5 of 5, by its own checker",
            "5 of 5, by Dormouse's check for mis",
            "give --problem or --checker");
  }

  @Test
  void aGuessedProblemAndAnAutomaticLimitAreCalledSo() throws IOException {
    assertThat(
            Outcome.ofLine(
                    "run path:n=4 --engine sequential --algorithm {}",
                    submit("a", "return done(true);"))
                .err())
        .contains("give --problem or --checker");
    Path endless =
        submit("b", "return awakeAt(node.round() + 1).listen(Ping.class).then(in -> start(node));");
    assertThat(Outcome.ofLine("run path:n=1 --engine sequential --algorithm {}", endless).err())
        .contains("automatic limit", "limits.awake-rounds=none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "static final java.util.Set<Integer> SEEN = new java.util.TreeSet<>(); | SEEN.add(1); | Mine.SEEN",
        "final int[] seen = {0}; | seen[0]++; | Mine.seen",
        "final java.util.Set<Ping> seen = new java.util.HashSet<>(); | seen.add(new Ping()); | Mine.seen",
        "static class Box { int n; } static class In { static final"
            + " Box[] ALL = {new Box()}; } | In.ALL[0].n++; | In.ALL",
        "static final java.util.concurrent.atomic.AtomicLong N = new"
            + " java.util.concurrent.atomic.AtomicLong(); | N.addAndGet(1); | Mine.N",
        "enum One { IT; final StringBuilder said = new StringBuilder(); } | One.IT.said.append(1); | One.IT",
        "static int count; | count++; | Mine.count"
      })
  void stateThatChangesIsOneWarningAndFailsUnderStrict(String member, String change, String field)
      throws IOException {
    Path mine = submit("a", change + " return done(true);", member);
    String run = "run path:n=1 --engine sequential --json --algorithm {}";
    assertThat(Outcome.ofLine(run, mine).json().get("warnings"))
        .singleElement()
        .asString()
        .contains(field);
    assertThat(Outcome.ofLine(run + " --strict", mine).exit()).isEqualTo(1);
  }

  @Test
  void aConstantTableIsNoFindingAndAHelpersStateIs() throws IOException {
    String run = "run path:n=1 --engine sequential --strict --algorithm {}";
    assertThat(
            Outcome.ofLine(
                    run,
                    submit(
                        "a",
                        "return done(In.TABLE.get(1)[0] > 0);",
                        "static class In { static final java.util.HashMap<Integer, int[]> TABLE"
                            + " = new java.util.HashMap<>(); static { TABLE.put(1, new int[] {1}); } }"))
                .exit())
        .isZero();
    Path mine = submit("b", "return done(Helper.next() > 0);");
    Files.writeString(
        mine.resolveSibling("Helper.java"),
        "class Helper { static final int[] N = {0}; static int next() { return ++N[0]; } }");
    assertThat(Outcome.ofLine(run, mine).err()).contains("Under --strict", "Helper.N");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "static final int[] RUNS = {0}; | RUNS[0]++",
        "record Box(int[] runs) {} static final Box BOX = new Box(new int[1]); | BOX.runs()[0]++",
        "enum One { IT; int runs; } | One.IT.runs++",
        "static class Deep { static class Deeper { static int runs; } } | Deep.Deeper.runs++"
      })
  void noStateSurvivesARun(String member, String earlierRuns) throws IOException {
    Path mine = submit("a", "return done(" + earlierRuns + " == 0);", member);
    Path classes = folder.resolve("classes");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", "" + classes, "" + mine);
    String compare = "compare path:n=1 --json --seeds 6 --algorithms ";
    for (Outcome runs :
        List.of(
            Outcome.ofLine(compare + "{}", mine),
            Outcome.ofLine(compare + "Mine --classpath {}", classes))) {
      assertThat(runs.json().at("/algorithms/0/verified").asInt()).isEqualTo(6);
    }
  }

  @Test
  void codeWithOnlyConstantsIsLoadedOnce() throws IOException {
    Path mine =
        submit(
            "a", "return done(true);", "static final Ping PING = new Ping(); enum Kind { A, B }");
    Path classes = folder.resolve("classes");
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-d", "" + classes, "" + mine);
    for (String name : List.of("" + mine, "Mine")) {
      UserAlgorithm code =
          CodeFinder.algorithm(name, Settings.defaults().with("classpath", classes.toString()))
              .orElseThrow();
      assertThat(code.build(Fixtures.NETWORK)).hasSameClassAs(code.build(Fixtures.NETWORK));
    }
  }

  @ParameterizedTest
  @CsvSource({"sequential", "actors"})
  @Tag("thorough")
  @Tag("slow")
  void aFolderGetsItsTableWhateverSomeOfItsFilesDo(String engine) throws IOException {
    submit("broken", "return dne(true);");
    submit("endless", "while (!Thread.interrupted()) {} return done(true);");
    submit(
        "stuck",
        "return done(true);",
        "Mine() { while (!Thread.currentThread().isInterrupted()) {} }");
    Path honest =
        Files.copy(
            Path.of(SLOTS),
            Files.createDirectories(folder.resolve("class/honest")).resolve("Slots.java"));
    Files.writeString(honest.resolveSibling("Notes.java"), "class Notes {}");
    String flags =
        " path:n=6 --problem mis --set limits.turn-time=1s --engine " + engine + " --algorithms {}";
    Outcome compare = Outcome.ofLine("compare" + flags, folder.resolve("class"));
    assertThat(compare.exit()).isEqualTo(1);
    assertThat(compare.out())
        .containsPattern("Slots.java .*5 of 5")
        .contains(
            "cannot find symbol", "has been computing", "Constructing the algorithm has taken")
        .doesNotContain("Notes");
    assertThat(
            Outcome.ofLine(
                    "sweep" + flags + " --out {}", folder.resolve("class"), folder.resolve("out"))
                .out())
        .contains("12 in all", "9 failed");
  }

  @Test
  void anEditedAlgorithmIsRedoneAndItsOldRowsAreKept() throws IOException {
    Path mine = submit("a", "return done(false);");
    Path out = folder.resolve("out");
    String sweep = "sweep path:n=1 --algorithms luby --algorithms {} --out {}";
    Outcome.ofLine(sweep, mine, out);
    submit("a", "return done(true);");
    assertThat(Outcome.ofLine(sweep, mine, out).err()).contains("--redo " + mine);
    assertThat(Outcome.ofLine(sweep + " --redo lubby", mine, out).exit()).isEqualTo(2);
    assertThat(Outcome.ofLine(sweep + " --redo {}", mine, out, mine).out())
        .contains("6 in all, 3 of them resumed, 0 failed");
    assertThat(Files.readAllLines(out.resolve("set-aside/results-1.csv")))
        .hasSize(4)
        .last()
        .asString()
        .contains("failed");
  }

  @Test
  void aFloodIsFlatUnderTheFloorAndLinearWithoutIt() throws IOException {
    Path flood =
        submit(
            "a", "return awakeAt(node.network().sizeBound()).listen(Ping.class).thenDone(true);");
    String sweep = "sweep gnp:degree=0 --sizes 2^4..2^7 --seeds 1 --algorithms {} --out {}";
    assertThat(Outcome.ofLine(sweep, flood, folder.resolve("floor")).out())
        .contains("model.size-bound=n", "see the note on N");
    assertThat(folder.resolve("floor/charts/rounds-by-n.svg")).content().contains("Hollow marks");
    assertThat(folder.resolve("floor/summary.tex")).content().contains("floor: N = 1,024");
    for (String bound : List.of("n", "n^2")) {
      Path out = folder.resolve(bound);
      Outcome.ofLine(sweep + " --set model.size-bound=" + bound, flood, out);
      assertThat(Files.readString(out.resolve("growth.csv")).replace("\"", ""))
          .startsWith("algorithm,graph,metric,best,also")
          .contains("gnp:degree=0,rounds,%s,,1,false".formatted(bound), "awake_max,1,,");
      assertThat(out.resolve("charts/rounds-by-n.svg")).content().doesNotContain("Hollow marks");
    }
  }

  @Test
  void theTableOfVerticesHasPartnersAndTheHeadWithTheBestLink() throws IOException {
    Path links =
        Files.writeString(folder.resolve("links.csv"), "source,target,pdr\na,b,0.6\nc,b,0.9\n");
    Path ends = submit("a", "return done(node.degree() == 1);");
    String run = "run {} --edge-value pdr --engine sequential --vertices - ";
    assertThat(
            Outcome.ofLine(run + "--algorithm {}", links, ends)
                .out()
                .lines()
                .map(line -> line.split(",", -1)[11]))
        .containsExactly("head", "a", "c", "c");
    assertThat(
            Outcome.ofLine("run path:n=2 --engine sequential --vertices - --problem matching")
                .out()
                .lines())
        .last()
        .asString()
        .endsWith(",0,,,0,,");
  }

  @Test
  void theLibraryAndTheTestKitTakeAProblemOrAChecker() {
    Algorithm<Boolean> all = node -> Step.done(true);
    Checker<Boolean> lenient = (graph, outputs) -> Optional.empty();
    Trials.verify(lenient, all, "path:n=3");
    Trials.verify("leader", all, "gnp:n=3,degree=0");
    assertThatThrownBy(() -> Trials.verify("leader", all, "path:n=3"))
        .hasMessageContaining("both are leaders");
    Dormouse run = Dormouse.on("path:n=3").set("engine", "sequential").algorithm(all);
    assertThat(run.checker(lenient).run().verified()).isTrue();
    assertThat(run.checker(lenient).problem("mis").run().verified()).isFalse();
  }
}

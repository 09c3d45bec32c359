package dev.dormouse.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Csv;
import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Manual;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Distances;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.generate.GraphClass;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Message;
import dev.dormouse.model.Step;
import dev.dormouse.testkit.Theorem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes of graphs, claims, sources and orientation, as the commands take them. */
class ClaimsTest {
  @TempDir Path folder;

  private List<String> column(String file, String name) throws IOException {
    return Csv.column(folder.resolve(file), name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--on ring | 'ring' is no class of graphs. Did you mean rings?",
        "--on max-degree=x | 'max-degree=x'",
        "--on rings,trees | No graph is in the class",
        "--on rings --on max-degree=1 | No graph is in the class",
        "--claim awake<=3 | 'awake' is no cost",
        "--claim awake_max<3 | '<' is not allowed",
        "--claim awake_max<=lg(n) | 'lg' is unknown",
        "--claim awake_max<=delta | 'delta' is unknown",
        "--claim awake_max<=4n | '4n' is unknown",
        "--claim awake_max<=(n | '(n' is no formula",
        "--claim seconds<=1 | 'seconds' depends on the machine",
        "--claim fact_colors<=3 | no run has fact_colors",
        "--source a | --source any"
      })
  void aMistakeIsNamed(String flags, String words) {
    Outcome check = Outcome.ofLine("check luby --runs 20 " + flags);
    assertThat(check.exit()).isEqualTo(2);
    assertThat(check.err()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "connected",
        "trees",
        "paths",
        "rings",
        "bipartite",
        "max-degree=0",
        "max-degree=3",
        "rings,bipartite",
        "trees,max-degree=3",
        "connected,max-degree=1"
      })
  void everyGraphThatIsTriedIsInTheClass(String on) {
    GraphClass wanted = GraphClass.parse(on);
    AtomicInteger largest = new AtomicInteger();
    new Theorem()
        .on(on)
        .set("search.runs", "400")
        .checker(
            (Graph graph, List<Integer> outputs) -> {
              largest.accumulateAndGet(graph.vertices(), Math::max);
              return Optional.of("outside").filter(why -> !wanted.contains(graph));
            })
        .check(node -> Step.done(0), "gnp:n=20,degree=2");
    assertThat(largest.get()).isEqualTo(on.endsWith("=1") ? 2 : 300);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edges:a-b,b-c,c-a,d-e,e-f,f-d | ''",
        "cycle:n=5 | connected rings",
        "cycle:n=6 | connected rings bipartite",
        "path:n=4 | connected trees paths bipartite",
        "star:n=4 | connected trees bipartite",
        "edges:a-b,b-c,c-a,d | ''",
        "edges:a,b | bipartite"
      })
  void aClassHasItsOwnGraphs(String graph, String classes) {
    assertThat(
            Stream.of("connected", "trees", "paths", "rings", "bipartite")
                .filter(name -> GraphClass.parse(name).contains(Generators.generate(graph, 1)))
                .collect(joining(" ")))
        .isEqualTo(classes);
  }

  @Test
  void theDiameterIsTheLongestDistance() {
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = Generators.generate("gnp:n=30,degree=" + (1 + seed % 4), seed);
      assertThat(Distances.diameter(graph))
          .isEqualTo(
              IntStream.range(0, 30)
                  .flatMap(vertex -> IntStream.of(Distances.from(graph, IntStream.of(vertex))))
                  .max()
                  .orElseThrow());
    }
  }

  @Test
  void aRunThatBreaksAClaimKeepsItsFigures() throws IOException {
    String claims = " --claim awake_max<=1 --claim messages>=m --claim fact_setSize<=1";
    Outcome run =
        Outcome.ofLine("run path:n=5 --algorithm luby --json --engine sequential" + claims);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("ending").asText()).isEqualTo("over budget");
    assertThat(run.json().get("brokenClaims").toString())
        .isEqualTo("[\"awake_max<=1\",\"fact_setSize<=1\"]");

    Outcome compare = Outcome.ofLine("compare path:n=5 --algorithms luby" + claims);
    assertThat(compare.exit()).isEqualTo(1);
    assertThat(compare.out()).contains("broke awake_max<=1 in 5 of 5 runs");
    for (int resumed = 0; resumed < 2; resumed++) {
      assertThat(
              Outcome.ofLine("sweep path:n=5 --algorithms luby --out {}" + claims, folder).exit())
          .isEqualTo(1);
      assertThat(column("results.csv", "broken_claims"))
          .containsOnly("awake_max<=1 | fact_setSize<=1");
      assertThat(column("results.csv", "ending")).containsOnly("over budget");
      assertThat(column("summary.csv", "correct")).containsExactly("1.0");
      assertThat(column("summary.csv", "awake_max_runs")).containsExactly("3");
    }
  }

  @Test
  void aWrongOutputMattersMoreThanABrokenClaim() {
    Theorem cheap =
        new Theorem().problem("mis").claim("awake_max >= 1").on("paths").set("search.runs", "200");
    assertThatThrownBy(() -> cheap.check(node -> Step.done(true)))
        .hasMessageContaining("both are in the set");
    assertThatThrownBy(() -> cheap.on("max-degree=0").check(node -> Step.done(true)))
        .hasMessageContaining("awake_max is 0, where at least 1 is allowed");
  }

  @Test
  void aClaimWithoutIIsNotHeldToLongIds() {
    Algorithm<Boolean> late =
        Fixtures.withIds(node -> Step.awakeAt(node.id()).listen(Message.class).thenDone(true));
    Theorem lone = new Theorem().problem("mis").on("max-degree=0").set("search.runs", "200");
    lone.claim("rounds <= n^2").claim("rounds <= I").check(late);
    assertThatThrownBy(() -> lone.claim("rounds <= min(I, n^2)").check(late))
        .hasMessageContaining("3000000000");
    assertThatThrownBy(() -> lone.claim("rounds <= n").check(late)).hasMessageContaining("n^2");
    lone.claim("rounds <= n").set("ids.bound", "n").check(late);
  }

  @ParameterizedTest
  @ValueSource(strings = {"n", "n^2"})
  void anonymousNodesDoNotLearnNFromI(String bound) {
    assertThat(
            Dormouse.on("path:n=5")
                .algorithm(node -> Step.done(node.network().idBound()))
                .set("ids.bound", bound)
                .set("engine", "sequential")
                .run()
                .outputs(Long.class))
        .containsOnly(1024L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cycle:n=5 | none | 4 0 1 2 3 | 1 0 0 0 0",
        "cycle:n=5 | 2 | 1 2 3 4 0 | 0 0 1 0 0",
        "edges:a-b,b-c,d-e | c | 1 2 1 4 3 | 0 0 1 1 0"
      })
  void portZeroLeadsToTheParent(String source, String start, String parents, String sources) {
    Result run =
        Dormouse.on(source)
            .algorithm(node -> Step.done((int) node.input("source")))
            .set("ports.order", "oriented")
            .set("source", start)
            .run();
    Graph graph = run.input().graph();
    assertThat(
            IntStream.range(0, 5)
                .mapToObj(vertex -> "" + graph.neighbour(vertex, 0))
                .collect(joining(" ")))
        .isEqualTo(parents);
    assertThat(StringUtils.join(run.outputs(Integer.class), " ")).isEqualTo(sources);
  }

  @Test
  void theIdsAreShownToCheckersAndUsers() throws IOException {
    new Theorem()
        .set("search.runs", "100")
        .checker(
            (Graph graph, List<Long> ids) ->
                Optional.of("other IDs")
                    .filter(
                        why ->
                            IntStream.range(0, ids.size())
                                .anyMatch(vertex -> ids.get(vertex) != graph.nodeId(vertex))))
        .check(Fixtures.withIds(node -> Step.done(node.id())));
    Outcome.ofLine(
        "run path:n=3 --algorithm vt-mis --engine sequential --set ids.order=descending --vertices {}",
        folder.resolve("v.csv"));
    assertThat(column("v.csv", "node_id")).containsExactly("3", "2", "1");
  }

  @Test
  void aCounterexampleIsCalledByItsName() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "return done(node.network().idBound() < 128 ? 0 : 1 / 0);",
            "public boolean needsIds() { return true; }");
    assertThat(Outcome.ofLine("check {} --runs 400", mine).out())
        .contains("run edges:+128 ", "128 isolated vertices");
    assertThat(Outcome.ofLine("check {} --runs 400 --on rings", mine).out())
        .contains("run cycle:n=128 ", "a ring of 128");
  }

  @Test
  void aGraphThatIsNotConnectedIsPointedOut() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "return node.degree() > 0 || node.network().idBound() == 1 ? done(0) :"
                + " awakeAt(node.round() + 1).listen(Ping.class).then(in -> start(node));",
            "public boolean needsIds() { return true; }");
    assertThat(Outcome.ofLine("check {} --runs 100 --max-rounds 9", mine).out())
        .contains("add --on connected");
  }

  @ParameterizedTest
  @CsvSource({"ring, ColeVishkin.java", "tree, Wave.java"})
  @Tag("slow")
  void anAssignmentTellsTheVerdictsApart(String assignment, String solution) throws IOException {
    String right = Files.readString(Path.of("docs/examples", assignment, solution));
    String start = "public Step<Integer> start(Node node) {";
    Map<String, String> students =
        Map.of(
            "costly",
                right.replace(
                    start,
                    start
                        + " if (node.round() < 1000) { return awakeAt(node.round()"
                        + " + 1).listen(Message.class).then(in -> start(node)); }"),
            "loops",
                right.replace(
                    start,
                    start
                        + " if (node.degree() >= 0) { return awakeAt(node.round()"
                        + " + 1).listen(Message.class).then(in -> start(node)); }"),
            "right", right,
            "wrong",
                right.replace(start, start + " if (node.degree() >= 0) { return Step.done(7); }"));
    for (Map.Entry<String, String> student : students.entrySet()) {
      Files.writeString(
          Files.createDirectories(folder.resolve("class/" + student.getKey())).resolve(solution),
          student.getValue());
    }
    Outcome.ofLine(
        "grade {} --out {}" + Manual.assignmentOf(Path.of("docs/examples", assignment, solution)),
        folder.resolve("class"),
        folder.resolve("out"));
    assertThat(column("out/grades.csv", "verdict"))
        .containsExactly("over budget", "wrong", "passed", "wrong");
    assertThat(column("out/grades.csv", "ending"))
        .containsExactly("over budget", "stopped", "verified", "wrong output");
    assertThat(column("out/grades.csv", "broken_claims").get(0)).startsWith("rounds <= ");
    Set<String> firstLines = new HashSet<>();
    for (String student : students.keySet()) {
      firstLines.add(
          Files.readAllLines(folder.resolve("out/" + student + "/feedback.txt"))
              .get(0)
              .replaceAll(" +", " "));
    }
    assertThat(firstLines).hasSize(4);
  }
}

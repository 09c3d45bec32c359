package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Manual;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Exchange;
import dev.dormouse.model.Inbox;
import dev.dormouse.model.Network;
import dev.dormouse.model.Node;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import dev.dormouse.model.Wake;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples in the docs, and the mistakes that their readers will make. */
class OwnAlgorithmTest {
  private static final String PAGE = "docs/own-algorithm.md";
  private static final String SLOTS = "docs/examples/Slots.java";

  @TempDir Path folder;

  private Path mine(String output, String body) throws IOException {
    return UserCode.write(folder, output, body);
  }

  private void compile(String... sources) {
    String[] arguments =
        Stream.concat(
                Stream.of(
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    "-d",
                    folder.toString()),
                Stream.of(sources))
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Slots, maximal",
    "Handshake, both ends agree",
    "Colouring, its own checker",
    "LeastDegree, its own checker"
  })
  void eachExampleRunsAndIsChecked(String name, String check) {
    Outcome run =
        Outcome.ofLine("run gnp:n=150,degree=2 --algorithm docs/examples/" + name + ".java");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("verified: ", check);
  }

  @Test
  void theTutorialShowsTheExampleAndItsTestsPass() throws Exception {
    assertThat(Path.of(SLOTS)).hasContent(Manual.block(PAGE, "class Slots "));
    compile(
        SLOTS,
        Files.writeString(folder.resolve("SlotsTest.java"), Manual.block(PAGE, "class SlotsTest"))
            .toString());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Constructor<?> tests = loader.loadClass("SlotsTest").getDeclaredConstructor();
      tests.setAccessible(true);
      assertThat(tests.getDeclaringClass().getDeclaredMethods())
          .hasSize(2)
          .allSatisfy(
              test -> {
                test.setAccessible(true);
                test.invoke(tests.newInstance());
              });
    }
  }

  @Test
  void theApiPageNamesEveryMethod() throws IOException {
    String page = Files.readString(Path.of("docs/api.md"));
    assertThat(
            Stream.of(
                    Algorithm.class,
                    Node.class,
                    Step.class,
                    Wake.class,
                    Exchange.class,
                    Inbox.class,
                    Ports.class,
                    Network.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> method.getName()))
        .filteredOn(name -> !page.contains(name + "("))
        .containsOnly("equals", "hashCode", "toString", "iterator", "empty", "wrap", "ofCollision");
  }

  @Test
  void aClassOnTheClasspathGivesWhatItsSourceGives() throws IOException {
    compile(SLOTS);
    assertThat(
            Outcome.ofLine("run path:n=30 --json --algorithm Slots --classpath {}", folder)
                .json()
                .get("digest"))
        .isEqualTo(
            Outcome.ofLine("run path:n=30 --json --algorithm " + SLOTS).json().get("digest"));
  }

  @Test
  void aCompilerErrorReadsAsUsual() throws IOException {
    Outcome run =
        Outcome.ofLine("run path:n=3 --algorithm {}", mine("Boolean", "return dne(true);"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Mine.java:6: error: cannot find symbol", "return dne(true);");
  }

  @Test
  void aWrongOutputNamesAWitnessAndACommandThatReplaysIt() throws IOException {
    Outcome run =
        Outcome.ofLine(
            "run path:n=3 --seed 4 --set parameters.k=1 --algorithm {}",
            mine("Boolean", "return done(node.network().parameters().get(\"k\") > 0);"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Vertices 0 and 1 are adjacent");
    String replay =
        StringUtils.substringBetween(run.err(), "./dormouse ", "\n").replace("trace.jsonl", "{}");
    assertThat(Outcome.ofLine(replay, folder.resolve("trace.jsonl")).err()).isEqualTo(run.err());
  }

  @Test
  void anAlgorithmThatNeverEndsIsStopped() throws IOException {
    Path endless =
        mine(
            "Boolean",
            "return node.degree() == 1 ? done(true) :"
                + " awakeAt(node.round() + 1).listen(Ping.class).then(in -> start(node));");
    assertThat(Outcome.ofLine("run path:n=4 --engine sequential --algorithm {}", endless).err())
        .contains("limits.awake-rounds=100000", "still running: 1, 2.");
  }

  @Test
  void anOutputThatNothingChecksIsNotCalledVerified() throws IOException {
    assertThat(
            Outcome.ofLine("run path:n=4 --algorithm {}", mine("Integer", "return done(1);")).out())
        .contains("NOT CHECKED")
        .doesNotContain("verified");
  }

  @ParameterizedTest
  @ValueSource(strings = {"awake-mis", "luby --max-rounds 1", "ldt-mis --set model.bits-factor=2"})
  void aTraceIsTheSameOnEveryEngine(String algorithm) throws IOException {
    List<String> seen = new ArrayList<>();
    for (String engine : List.of("actors", "sequential")) {
      Path trace = folder.resolve(engine);
      Outcome run =
          Outcome.ofLine(
              "run gnp:n=90,degree=6 --json --config conf/few-batches.conf --algorithm "
                  + algorithm
                  + " --engine "
                  + engine
                  + " --trace {}",
              trace);
      seen.add(run.json().get("digest") + Files.readString(trace));
    }
    assertThat(seen.get(0)).contains("\"deliver\"").isEqualTo(seen.get(1));
  }

  @Test
  void aTraceOfChosenVerticesHasTheirEvents() throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    Outcome.ofLine(
        "run path:n=3 --algorithm vt-mis --set ids.order=ascending --trace-vertices 1 --trace {}",
        trace);
    assertThat(Files.readAllLines(trace).subList(1, 5))
        .map(line -> line.replace("\"", "").replaceAll("Verdict.*", ""))
        .containsExactly(
            "{round:2,vertex:1,event:wake,procedure:VT-MIS}",
            "{round:2,vertex:1,event:deliver,port:0,from:0,message:JOINED}",
            "{round:2,vertex:1,event:finish,output:",
            "{round:3,vertex:1,event:lose,port:0,from:0,message:JOINED,why:finished}");
  }
}

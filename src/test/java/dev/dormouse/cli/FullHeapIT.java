package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.Outcome;
import dev.dormouse.Processes;
import dev.dormouse.UserCode;
import dev.dormouse.engine.EngineException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands in a JVM of their own, whose heap is too small. */
@Tag("slow")
class FullHeapIT {
  private static final String GRAPH = "gnp:n=28000,degree=10";

  @TempDir Path folder;
  private final Processes processes = new Processes();

  @AfterEach
  void end() {
    processes.close();
  }

  /** A user's program, which must get an exception and then be able to go on. */
  public static void main(String[] arguments) {
    try {
      Dormouse.on(GRAPH).algorithm("ghaffari").run();
    } catch (EngineException e) {
      System.out.println(e.getMessage() + " Then: " + Dormouse.on("path:n=9").run().verified());
    }
  }

  private String in48MiB(String line, int exit) throws Exception {
    return processes.dormouse(line, Map.of("DORMOUSE_OPTS", "-Xmx48m")).exitsWith(exit);
  }

  @Test
  void compareAndSweepExitWith3AndTheSweepResumes() throws Exception {
    String what = GRAPH + " --algorithms ghaffari --engine actors --seeds 2";
    assertThat(in48MiB("compare " + what, 3)).contains("Out of memory");
    assertThat(in48MiB("sweep " + what + " --out " + folder, 3)).contains("Out of memory");
    assertThat(Outcome.ofLine("sweep " + what + " --out {}", folder).out()).contains("0 failed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run path:n=9 --algorithm ", "compare path:n=9 --algorithms luby,", "check "})
  void aLeakIsNamed(String command) throws Exception {
    Path mine =
        UserCode.write(
            folder,
            "Boolean",
            "while (true) { HOARD.add(new long[50_000]); }",
            "static final java.util.List<long[]> HOARD ="
                + " java.util.Collections.synchronizedList(new java.util.LinkedList<>());");
    assertThat(in48MiB(command + mine + " --set limits.turn-time=10m", 3))
        .containsPattern("Out of memory while running .*Mine.java");
  }

  @Test
  void anExitByReflectionIsNoSuccess() throws Exception {
    Path mine =
        UserCode.write(
            folder,
            "Boolean",
            "try { System.class.getMethod(\"exit\", int.class).invoke(null, 0);"
                + " } catch (Exception e) {} return done(true);");
    assertThat(processes.dormouse("compare path:n=1 --algorithms " + mine).exitsWith(1))
        .contains("ended the JVM at Mine.java:6");
  }

  @Test
  void theLibraryThrows() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder program =
        new ProcessBuilder(
            java,
            "-Xmx48m",
            "-cp",
            System.getProperty("java.class.path"),
            FullHeapIT.class.getName());
    assertThat(processes.start(program).exitsWith(0)).contains("Out of memory", "Then: true");
  }

  @Test
  void aTraceLargerThanTheHeapIsWrittenAndTheReplayOfAnEndlessRunWorks() throws Exception {
    Path mine =
        UserCode.write(
            folder,
            "Boolean",
            "return awakeAt(node.round() + 1).sendAll(new Ping()).then(in -> start(node));");
    Path trace = folder.resolve("all.jsonl");
    String replay =
        in48MiB(
                "run cycle:n=50 --engine sequential --max-rounds 6000 --algorithm "
                    + mine
                    + " --trace "
                    + trace,
                1)
            .replaceFirst("(?s).*To replay it: \\./dormouse (.*?)\n.*", "$1");
    try (Stream<String> lines = Files.lines(trace)) {
      assertThat(lines.count()).isEqualTo(2 + 50 * 6000 * 5);
    }
    in48MiB(replay.replace("trace.jsonl", trace.toString()), 1);
    assertThat(Files.readAllLines(trace)).hasSize(2 + 6000 * 5);
  }
}

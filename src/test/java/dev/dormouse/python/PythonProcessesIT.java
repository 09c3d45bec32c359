package dev.dormouse.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.dormouse.NeedsPython;
import dev.dormouse.Outcome;
import dev.dormouse.Processes;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Python's processes beside real JVMs: a class of both languages, workers, and a JVM that is
 * killed.
 */
@NeedsPython
@Tag("slow")
class PythonProcessesIT {
  @TempDir Path folder;

  private Map<String, String> column(String name) throws IOException {
    return CsvReader.builder()
        .ofNamedCsvRecord(Files.readString(folder.resolve("out/grades.csv")))
        .stream()
        .collect(toMap(row -> row.getField("student"), row -> row.getField(name)));
  }

  private Path student(String name) throws IOException {
    return Files.createDirectories(folder.resolve("class/" + name));
  }

  @Test
  void aClassMayMixBothLanguages() throws IOException {
    PathUtils.copyFileToDirectory(Path.of("docs/examples/Slots.java"), student("java"));
    Files.writeString(student("java").resolve("plot.py"), "raise SystemExit(");
    PathUtils.copyFileToDirectory(Path.of("docs/examples/Slots.py"), student("python"));
    UserCode.writePython(student("helper"), "from Slots import slots", "return await slots(node)");
    PathUtils.copyFileToDirectory(Path.of("docs/examples/Slots.py"), student("helper"));
    UserCode.writePython(student("typo"), "", "return (");
    UserCode.writePython(student("loops"), "", "while True: pass");
    UserCode.writePython(student("sleeps"), "", "time.sleep(999)");
    UserCode.writePython(
        student("slow"), "from Slots import slots", "sum(range(1000000))~return await slots(node)");
    PathUtils.copyFileToDirectory(Path.of("docs/examples/Slots.py"), student("slow"));
    UserCode.writePython(student("leaks"), "", "hoard = []~while True: hoard.append([len(hoard)])");
    UserCode.writePython(student("exits"), "", "sys.exit(0)");
    UserCode.writePython(student("borrows"), "", "return await node.run('luby')");
    Outcome.ofLine(
        "grade {} --problem mis --runs 200 --time 15 --memory 128m --out {}",
        folder.resolve("class"),
        folder.resolve("out"));
    assertThat(column("verdict"))
        .isEqualTo(
            Map.of(
                "java",
                "passed",
                "python",
                "passed",
                "helper",
                "passed",
                "typo",
                "does not compile",
                "loops",
                "out of time",
                "sleeps",
                "out of time",
                "slow",
                "out of time",
                "leaks",
                "out of memory",
                "exits",
                "ended the JVM",
                "borrows",
                "not allowed"));
    for (String name : List.of("typo", "loops", "sleeps", "exits")) {
      assertThat(column("reason").get(name)).contains("mine.py:5");
    }
  }

  @Test
  void aMissingPythonIsNobodysVerdict() throws IOException {
    PathUtils.copyFileToDirectory(Path.of("docs/examples/Slots.py"), student("python"));
    Outcome graded =
        Outcome.ofLine(
            "grade {} --problem mis --python no-such-python --out {}",
            folder.resolve("class"),
            folder.resolve("out"));
    assertThat(graded.exit()).isEqualTo(2);
    assertThat(graded.err()).contains("--python");
    assertThat(column("verdict")).containsEntry("python", "not graded");
  }

  @Test
  void workersGiveTheSameDigest() throws IOException {
    String run = "run gnp:n=300,degree=5 --algorithm docs/examples/Clusters.py --json ";
    JsonNode alone = Outcome.ofLine(run + "--engine sequential").json();
    assertThat(alone.get("ending").asText()).isEqualTo("verified");
    assertThat(Outcome.ofLine(run + "--local-workers 2").json().get("digest"))
        .isEqualTo(alone.get("digest"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"while True: pass", "9 ** 9 ** 99"})
  void noChildOutlivesItsJvm(String loop) throws Exception {
    Path pipe = folder.resolve("pid");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Path mine =
        UserCode.writePython(
            folder,
            "",
            "with open('%s', 'w') as out: out.write(str(os.getpid()))~%s".formatted(pipe, loop));
    Process jvm =
        new ProcessBuilder(
                Processes.HOME.resolve("dormouse").toString(),
                "run",
                "path:n=1",
                "--algorithm",
                mine.toString())
            .start();
    try (InputStream told = Files.newInputStream(pipe)) {
      String pid = new String(told.readAllBytes(), UTF_8);
      // The child's standard error is a pipe that ends when it does.
      try (InputStream open = Files.newInputStream(Path.of("/proc", pid, "fd/2"))) {
        jvm.destroyForcibly();
        assertThat(CompletableFuture.supplyAsync(() -> Uncheck.get(open::readAllBytes)))
            .succeedsWithin(Duration.ofSeconds(20));
      }
    } finally {
      jvm.destroyForcibly();
    }
  }
}

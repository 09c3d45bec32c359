package dev.dormouse.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Outcome;
import dev.dormouse.Processes;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs real processes: a user's code on workers, and a sweep that is killed. */
class LabBenchIT {
  @TempDir Path folder;

  @Test
  void aSourceFileRunsOnWorkersWithTheSameTrace() throws IOException {
    String run = "run gnp:n=80,degree=4 --algorithm docs/examples/Colouring.java --trace {}";
    assertThat(Outcome.ofLine(run + " --local-workers 2", folder.resolve("workers")).out())
        .contains("its own checker", "2 workers");
    Outcome.ofLine(run, folder.resolve("alone"));
    assertThat(folder.resolve("workers")).hasSameTextualContentAs(folder.resolve("alone"));
  }

  @Test
  void aForcedTieReachesTheWorkers() throws IOException {
    String run = "run edges:a-b --json --algorithm luby --set random.tie=1,a,b";
    JsonNode result = Outcome.ofLine(run + " --local-workers 2").json();
    assertThat(result.get("rounds").asInt()).isGreaterThan(2);
    assertThat(result.get("digest")).isEqualTo(Outcome.ofLine(run).json().get("digest"));
  }

  @Test
  void weightsAndInputsReachTheWorkers() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Double",
            "return done(node.input(\"k\") + node.ports().stream().mapToDouble(port"
                + " -> port * node.weight(port)).sum());");
    Path inputs =
        Files.writeString(
            folder.resolve("in.csv"),
            IntStream.range(0, 40)
                .mapToObj(v -> v + "," + v * v)
                .collect(joining("\n", "id,k\n", "")));
    String run = "run gnp:n=40,degree=5 --json --set ports.order=random --algorithm {} --inputs {}";
    assertThat(Outcome.ofLine(run + " --local-workers 2", mine, inputs).json().get("digest"))
        .isNotNull()
        .isEqualTo(Outcome.ofLine(run, mine, inputs).json().get("digest"));
  }

  @Test
  void aKilledSweepResumesAndARunningOneKeepsItsFolder() throws Exception {
    String sweep = "sweep --algorithms luby --sizes 5000 --seeds 150 --out " + folder;
    try (Processes processes = new Processes()) {
      Processes.Child first =
          processes.dormouse(sweep, Map.of("DORMOUSE_OPTS", "-Ddormouse-terminal=true"));
      first.await("of 150 runs");
      first.signal("STOP");
      assertThat(Outcome.ofLine(sweep).err()).contains("Another process is sweeping");
    }
    assertThat(Outcome.ofLine(sweep).out())
        .containsPattern("150 in all, [1-9]\\d* of them resumed, 0 failed");
    assertThat(
            Files.readAllLines(folder.resolve("results.csv")).stream()
                .skip(1)
                .map(row -> Integer.valueOf(row.split(",", 3)[1])))
        .containsExactlyElementsOf(IntStream.rangeClosed(1, 150).boxed().toList());
  }

  @Test
  void aNodeThatLoopsOnAWorkerIsNamed() throws Exception {
    Path mine =
        UserCode.write(folder, "Boolean", "while (node.degree() == 2) {} return done(true);");
    try (Processes processes = new Processes()) {
      assertThat(
              processes
                  .dormouse(
                      "run path:n=3 --local-workers 1 --set limits.turn-time=6s --algorithm "
                          + mine)
                  .exitsWith(1))
          .contains("Vertex 1 has been computing for 5 s at Mine.java:6", "raise limits.turn-time");
    }
  }

  @Test
  void aPathWithAnAccentWorksInAnAsciiLocale() throws Exception {
    String script =
        "name=$'caf\\xc3\\xa9'; echo a b >$name.txt; LC_ALL=C $0 convert $name.txt $name.csv && cat $name.csv";
    try (Processes processes = new Processes()) {
      assertThat(
              processes
                  .start(
                      new ProcessBuilder("bash", "-c", script, Processes.HOME + "/dormouse")
                          .directory(folder.toFile()))
                  .exitsWith(0))
          .contains("café.csv", "a,b");
    }
  }
}

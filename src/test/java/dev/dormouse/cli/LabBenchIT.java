package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  void aKilledSweepResumesAndARunningOneKeepsItsFolder() throws Exception {
    String sweep = "sweep --algorithms luby --sizes 5000 --seeds 150 --out " + folder;
    try (Processes processes = new Processes()) {
      ProcessBuilder builder =
          new ProcessBuilder((Processes.HOME + "/dormouse " + sweep).split(" ", -1));
      builder.environment().put("DORMOUSE_OPTS", "-Ddormouse-terminal=true");
      Processes.Child first = processes.start(builder);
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
}

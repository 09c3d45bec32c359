package dev.dormouse.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release wrote or read still opens, and what it printed is still printed. */
class StoredFilesTest {
  static final Path STORED = Path.of("src/test/resources/dev/dormouse/release/v1");

  @TempDir Path folder;

  static String stored(String name) throws IOException {
    return Files.readString(STORED.resolve(name));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "v1/commands.csv", delimiter = '|')
  void everyFieldIsStillThereWithItsValue(String name, String command) throws IOException {
    Path file = folder.resolve(name);
    String printed = Outcome.ofLine(command, file).out();
    String today = command.contains("{}") ? Files.readString(file) : printed;
    assertThat(Differences.between(name, stored(name), today)).isEmpty();
    if (name.endsWith(".csv")) {
      assertThat(today).startsWith(stored(name).lines().findFirst().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "v1/flags.csv", delimiter = '|')
  void everyFlagIsStillThere(String command, String flags) {
    assertThat(Outcome.of(command, "--help").out().split("[\\s=]+")).contains(flags.split(" "));
  }

  private Outcome repeat(String result) throws IOException {
    JsonNode json = new ObjectMapper().readTree(result);
    Path settings =
        Files.writeString(
            folder.resolve("again.json"), "{\"dormouse\":" + json.get("settings") + "}");
    return Outcome.ofLine(
        "run " + json.at("/input/source").asText() + " --json --config {}", settings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run.json", "radio.json", "failed.json"})
  void aResultsSettingsRepeatIt(String name) throws IOException {
    assertThat(Differences.between(name, stored(name), repeat(stored(name)).out())).isEmpty();
  }

  private Outcome resume(UnaryOperator<String> change) throws IOException {
    for (String name : List.of("sweep.json", "results.csv")) {
      Files.writeString(folder.resolve(name), change.apply(stored("half-sweep/" + name)));
    }
    return Outcome.ofLine("sweep --config {} --out {}", STORED.resolve("sweep.conf"), folder);
  }

  @Test
  void aHalfFinishedSweepResumes() throws IOException {
    assertThat(resume(text -> text).out()).contains("20 in all, 8 of them resumed, 0 failed");
    String table = Files.readString(folder.resolve("results.csv"));
    assertThat(Differences.between(".csv", stored("whole-sweep.csv"), table)).isEmpty();
    assertThat(table).startsWith(stored("whole-sweep.csv").lines().findFirst().orElseThrow());
  }

  @Test
  void aSweepOfTheReleaseGrows() throws IOException {

    for (String name : List.of("sweep.json", "results.csv")) {
      Files.writeString(folder.resolve(name), stored("half-sweep/" + name));
    }
    assertThat(
            Outcome.ofLine(
                    "sweep --config {} --seeds 3 --out {}", STORED.resolve("sweep.conf"), folder)
                .out())
        .contains("30 in all, 8 of them resumed, 0 failed");
  }

  /** The stored file is altered, as if the release had promised something that is gone today. */
  @ParameterizedTest
  @CsvSource({
    "run.json, maxBits, mostBits, /messages/mostBits is missing",
    "run.json, cc2420, cc2421, /energy/radio/name was",
    "trace.jsonl, procedure, phase, /phase is missing",
    "vertices.csv, last_round, final_round, /0/final_round is missing"
  })
  void aLostOrChangedFieldWouldBeNoticed(String name, String word, String other, String finding)
      throws IOException {
    assertThat(Differences.between(name, stored(name).replace(word, other), stored(name)))
        .anyMatch(difference -> difference.contains(finding));
  }

  @Test
  void aLostSettingOrColumnWouldBeNoticed() throws IOException {
    assertThat(resume(text -> text.replace("max_bits", "most_bits")).exit()).isEqualTo(2);
    assertThat(repeat(stored("run.json").replace("tie-rounds", "ties")).exit()).isEqualTo(2);
    Path radio =
        Files.writeString(
            folder.resolve("radio.conf"), stored("radio.conf").replace("frame-bits", "frame-size"));
    assertThat(Outcome.ofLine("run path:n=2 --radio {}", radio).exit()).isEqualTo(2);
  }
}

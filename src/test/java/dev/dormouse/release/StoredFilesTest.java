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
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release wrote or read still opens, and what it printed is still printed. */
class StoredFilesTest {
  static final Path STORED = Path.of("src/test/resources/dev/dormouse/release");

  @TempDir Path folder;

  static String stored(String name) throws IOException {
    return Files.readString(STORED.resolve(name));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"v1/commands.csv", "v2/commands.csv", "v3/commands.csv", "v4/commands.csv"},
      delimiter = '|')
  void everyFieldIsStillThereWithItsValue(String name, String command) throws IOException {
    Path file = folder.resolve(Path.of(name).getFileName());
    String printed = Outcome.ofLine(command, file).out();
    String today = command.contains("{}") ? Files.readString(file) : printed;
    assertThat(Differences.between(name, stored(name), today)).isEmpty();
    if (name.endsWith(".csv")) {
      assertThat(today).startsWith(stored(name).lines().findFirst().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"v1/flags.csv", "v2/flags.csv", "v3/flags.csv", "v4/flags.csv"},
      delimiter = '|')
  void everyFlagIsStillThere(String command, String flags) {
    assertThat(Outcome.of(command, "--help-all").out().split("[\\s=,]+"))
        .contains(flags.split(" "));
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
  @ValueSource(
      strings = {
        "v1/run.json",
        "v1/radio.json",
        "v1/failed.json",
        "v2/stranded.json",
        "v3/subroutine.json"
      })
  void aResultsSettingsRepeatIt(String name) throws IOException {
    assertThat(Differences.between(name, stored(name), repeat(stored(name)).out())).isEmpty();
  }

  private Outcome resume(String release, UnaryOperator<String> change, String flags)
      throws IOException {
    for (String name : List.of("sweep.json", "results.csv")) {
      Files.writeString(
          folder.resolve(name), change.apply(stored(release + "/half-sweep/" + name)));
    }
    return Outcome.ofLine(
        "sweep --config {} --out {}" + flags, STORED.resolve(release + "/sweep.conf"), folder);
  }

  private void assertKept(String stored, String written) throws IOException {
    String table = Files.readString(folder.resolve(written));
    assertThat(Differences.between(".csv", stored(stored), table)).isEmpty();
    assertThat(table).startsWith(stored(stored).lines().findFirst().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"v1, 20", "v2, 24"})
  void aHalfFinishedSweepResumes(String release, int runs) throws IOException {
    assertThat(resume(release, text -> text, "").out())
        .contains(runs + " in all, 8 of them resumed, 0 failed");
    assertKept(release + "/whole-sweep.csv", "results.csv");
  }

  @Test
  void aSweepsSummaryIsStillTheSame() throws IOException {
    resume("v2", text -> text, "");
    assertKept("v2/summary.csv", "summary.csv");
  }

  @Test
  void aSweepWithFactsResumes() throws IOException {
    assertThat(resume("v4", text -> text, "").out())
        .containsPattern("8 in all, [1-7] of them resumed, 0 failed");
    assertKept("v4/whole-sweep.csv", "results.csv");
    assertKept("v4/summary.csv", "summary.csv");
  }

  @Test
  @Tag("slow")
  void aFolderOfGradesOpensAndIsGradedAgain() throws IOException {
    PathUtils.copyDirectory(STORED.resolve("v4/grades"), folder);
    Outcome graded =
        Outcome.ofLine(
            "grade {} --problem mis --runs 200 --out {}", STORED.resolve("v4/class"), folder);
    assertThat(graded.out()).contains("3 in all, 0 of them unchanged");
    assertThat(
            Differences.between(
                ".csv",
                stored("v4/grades/grades.csv"),
                Files.readString(folder.resolve("grades.csv"))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"v1, 30", "v2, 36"})
  void aSweepOfAReleaseGrows(String release, int runs) throws IOException {
    assertThat(resume(release, text -> text, " --seeds 3").out())
        .contains(runs + " in all, 8 of them resumed, 0 failed");
  }

  @Test
  void theShardsOfAReleaseMerge() throws IOException {
    Outcome merged =
        Outcome.ofLine(
            "merge {} {} --out {}",
            STORED.resolve("v3/shard-1"),
            STORED.resolve("v3/shard-2"),
            folder);
    assertThat(merged.out()).contains("16 in all");
    assertKept("v3/whole-sweep.csv", "results.csv");
    assertKept("v3/summary.csv", "summary.csv");
    // The release's test of the forms was unsound, and kept some that the data rule out.
    String growth = Files.readString(folder.resolve("growth.csv"));
    assertThat(growth).startsWith(stored("v3/growth.csv").lines().findFirst().orElseThrow());
    assertThat(Differences.between(".csv", stored("v3/growth.csv"), growth))
        .containsExactly(
            "/3/also was \"log n; log^2 n; n; n log n\" and is \"log^2 n; n\"",
            "/9/also was \"log log n; log n; log^2 n; sqrt n; n log n; n^2\" and is \"log^2 n; sqrt n; n log n\"");
  }

  @Test
  void aShardOfAReleaseGrows() throws IOException {
    PathUtils.copyDirectory(STORED.resolve("v3/shard-2"), folder);
    Outcome grown =
        Outcome.ofLine(
            "sweep --config {} --shard 2/2 --seeds 3 --out {}",
            STORED.resolve("v3/sweep.conf"),
            folder);
    assertThat(grown.out()).contains("12 in all, 8 of them resumed, 0 failed");
  }

  /** The stored file is altered, as if the release had promised something that is gone today. */
  @ParameterizedTest
  @CsvSource({
    "v1/run.json, maxBits, mostBits, /messages/mostBits is missing",
    "v1/run.json, cc2420, cc2421, /energy/radio/name was",
    "v1/trace.jsonl, procedure, phase, /phase is missing",
    "v1/vertices.csv, last_round, final_round, /0/final_round is missing"
  })
  void aLostOrChangedFieldWouldBeNoticed(String name, String word, String other, String finding)
      throws IOException {
    assertThat(Differences.between(name, stored(name).replace(word, other), stored(name)))
        .anyMatch(difference -> difference.contains(finding));
  }

  @Test
  void aLostSettingOrColumnWouldBeNoticed() throws IOException {
    assertThat(resume("v1", text -> text.replace("max_bits", "most_bits"), "").exit()).isEqualTo(2);
    assertThat(repeat(stored("v1/run.json").replace("tie-rounds", "ties")).exit()).isEqualTo(2);
    Path radio =
        Files.writeString(
            folder.resolve("radio.conf"),
            stored("v1/radio.conf").replace("frame-bits", "frame-size"));
    assertThat(Outcome.ofLine("run path:n=2 --radio {}", radio).exit()).isEqualTo(2);
  }
}

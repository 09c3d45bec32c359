package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Csv;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The climb finds costs that no start shows, and reports figures that can be repeated. */
@Tag("thorough")
class WorstTest {
  private static final String MEMBERS =
      "record Told(long value) implements Message {} public boolean needsIds() { return true; }"
          + " Step<Integer> idle(Node node, long rounds) { return repeat((int) rounds, 0,"
          + " (i, none) -> awakeAt(node.round() + 1).listen(Ping.class).thenDone(0)); }";

  @TempDir Path folder;

  /**
   * A node tells its neighbours a number, and is then awake for as long as some count of theirs.
   */
  private Path planted(String told, String count) throws IOException {
    return UserCode.write(
        folder,
        "Integer",
        "return awakeAt(1).sendAll(new Told(%s)).then(in -> idle(node, in.stream().mapToLong(Told::value).%s.count()));"
            .formatted(told, count),
        MEMBERS);
  }

  private Outcome worst(Path algorithm, String flags) {
    return Outcome.ofLine("worst {} --json --out {} " + flags, algorithm, folder.resolve("out"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "node.id() | filter(id -> Math.abs(Math.abs(id - node.id()) - 16) <= 1) |"
            + " --on paths --of awake_mean | 1.6 | 2.4",
        "node.degree() | filter(degree -> degree == 3) | --on trees | 5 | 9",
        "node.degree() | distinct() | --on connected | 14 | 22"
      })
  @Tag("slow")
  void aPlantedCostIsFound(
      String told, String count, String flags, double startAtMost, double atLeast)
      throws IOException {
    JsonNode size =
        worst(planted(told, count), "--sizes 32 --seed 500 " + flags).json().at("/sizes/0");

    assertThat(size.at("/start/mean").asDouble()).isLessThanOrEqualTo(startAtMost);
    assertThat(size.get("mean").asDouble()).isGreaterThanOrEqualTo(atLeast);
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    Path slots = Path.of("docs/examples/Slots.java");
    assertThat(worst(slots, "--sizes 6,12 --runs 600 --threads 3").out())
        .contains("\"n\" : 12")
        .isEqualTo(worst(slots, "--sizes 6,12 --runs 600 --threads 1").out());
  }

  @Test
  void theFilesRepeatTheFigures() throws IOException {
    JsonNode size =
        worst(
                planted("node.id()", "filter(id -> id % 3 == node.id() % 2)"),
                "--sizes 6,9 --runs 600 --on trees")
            .json()
            .at("/sizes/1");
    assertThat(
            Outcome.ofPrinted(size.get("command").asText() + " --json")
                .json()
                .at("/awake/max")
                .asDouble())
        .isEqualTo(size.get("mean").asDouble());
    Outcome.ofLine(
        "sweep --config {} --out {}", folder.resolve("out/sweep.conf"), folder.resolve("swept"));
    assertThat(Csv.column(folder.resolve("swept/summary.csv"), "awake_max_mean"))
        .hasSize(2)
        .endsWith(size.get("mean").asText());
    assertThat(folder.resolve("swept/charts/awake_max-by-n.svg")).exists();
  }

  @Test
  void aWinnerThatBreaksAClaimIsOverBudget() throws IOException {
    Outcome worst =
        worst(
            planted("node.degree()", "distinct()"), "--sizes 12 --runs 2000 --claim awake_max<=7");
    assertThat(worst.exit()).isEqualTo(1);
    assertThat(worst.json().get("verdict").asText()).isEqualTo("over budget");
    assertThat(worst.json().at("/counterexample/value").asDouble())
        .isEqualTo(worst.json().at("/sizes/0/mean").asDouble());
  }

  @Test
  void aRunThatFailsEndsIt() throws IOException {
    Outcome worst =
        worst(UserCode.write(folder, "Boolean", "return done(true);"), "--sizes 12 --runs 200");
    assertThat(worst.exit()).isEqualTo(1);
    assertThat(worst.json().at("/counterexample/graph").asText()).isEqualTo("edges:a-b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--of seconds | cannot be claimed or maximised",
        "--sizes 0 | --sizes must be",
        "--sizes 5 --on rings,bipartite | No graph of 5 vertices",
        "--sizes 4 --of fact_none | No run has fact_none"
      })
  void aMistakeIsNamed(String flags, String words) {
    Outcome worst = Outcome.ofLine("worst luby --runs 50 --out {} " + flags, folder);
    assertThat(worst.exit()).isEqualTo(2);
    assertThat(worst.err()).contains(words);
  }

  @Test
  void aFolderWithOtherFilesIsRefused() throws IOException {
    Files.writeString(folder.resolve("report.html"), "mine");
    assertThat(Outcome.ofLine("worst luby --runs 50 --out {}", folder).err())
        .contains("holds other files");
  }

  @Test
  void checkGivesTheCostliestOfAllRunsAndNamesThisCommand() throws IOException {
    Outcome check =
        Outcome.ofLine(
            "check {} star:n=400 --runs 20 --json --claim awake_max<=n", planted("0", "sorted()"));
    assertThat(check.json().at("/costliestOfAll/awakeMax").asInt()).isEqualTo(400);
    assertThat(check.json().at("/costliest/awakeMax").asInt()).isLessThanOrEqualTo(7);
    assertThat(check.err()).contains("dormouse worst ");
  }

  @Test
  void aFamilyOfFilesGivesStartsAndNoGainIsSaid() throws IOException {
    Files.writeString(folder.resolve("mine-3.txt"), "a b\nb c\n");
    Outcome worst =
        Outcome.ofLine(
            "worst {} {} --sizes 3 --runs 200 --out {}",
            UserCode.write(folder, "Integer", "return done(0);"),
            folder.resolve("mine-{n}.txt"),
            folder.resolve("out"));
    assertThat(worst.out())
        .contains("mine-3.txt", "At n = 3, the climb did not beat the best start");
  }
}

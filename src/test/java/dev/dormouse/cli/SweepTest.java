package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.experiment.RadioProfiles;
import dev.dormouse.study.Plan;
import dev.dormouse.study.sweep.Shard;
import dev.dormouse.study.sweep.Sweep;
import dev.dormouse.study.sweep.SweepRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String SWEEP =
      "sweep --algorithms luby,ldt-mis --sizes 2^3..2^4 --seeds 2 --vary ldt.component-bound=2,auto --out {}";

  @TempDir Path folder;

  private Path table() {
    return folder.resolve("results.csv");
  }

  /** The rows, without their times. */
  private List<String> rows() throws IOException {
    return Files.readAllLines(table()).stream()
        .map(row -> row.replaceFirst("[^,]*,(?=[0-9a-f]{32})", ""))
        .toList();
  }

  @Test
  void everyCombinationIsARowAndFailuresAreRowsToo() throws IOException {
    Outcome sweep = Outcome.ofLine(SWEEP, folder);
    assertThat(sweep.exit()).isEqualTo(1);
    assertThat(sweep.out()).contains("16 in all, 0 of them resumed, 4 failed");
    assertThat(rows().get(0))
        .startsWith("format_version,run,algorithm,graph,seed")
        .contains("command,ldt.component-bound,verdict");
    assertThat(rows().get(2)).contains("ldt-mis", "false", "gave up");
    Matcher row = Pattern.compile("([0-9a-f]{32}),\"./dormouse (.*?)\"").matcher(rows().get(16));
    assertThat(row.find()).isTrue();
    assertThat(Outcome.ofLine(row.group(2)).out()).contains(row.group(1));
  }

  @Test
  void itResumesFromATableThatIsCutAnywhere() throws IOException {
    Outcome.ofLine(SWEEP, folder);
    List<String> whole = rows();
    byte[] bytes = Files.readAllBytes(table());
    for (int length = 0; length <= bytes.length; length += bytes.length / 13) {
      Files.write(table(), Arrays.copyOf(bytes, length));
      long kept = Math.max(0, IntStream.range(0, length).filter(i -> bytes[i] == '\n').count() - 1);
      assertThat(Outcome.ofLine(SWEEP, folder).out()).contains(kept + " of them resumed");
      assertThat(rows()).isEqualTo(whole);
    }
  }

  @Test
  void aFolderOfAnotherSweepOrOfOtherFilesIsLeftAlone(@TempDir Path other) throws IOException {
    Outcome.ofLine(SWEEP, folder);
    List<String> before = rows();
    assertThat(Outcome.ofLine(SWEEP + " --radio cc2420", folder).err())
        .contains("belongs to another sweep", "settings");
    assertThat(rows()).isEqualTo(before);
    Files.writeString(other.resolve("results.csv"), "mine");
    assertThat(Outcome.ofLine(SWEEP, other).err()).contains("holds other files");
    assertThat(other.resolve("results.csv")).hasContent("mine");
  }

  @Test
  void aListOfOneSeedIsThatSeed(@TempDir Path other) throws IOException {
    Outcome.ofLine(
        "sweep --config {} --out {}",
        Files.writeString(other.resolve("one.conf"), "sweep { sizes = [8], seeds = [7] }"),
        folder);
    assertThat(rows()).hasSize(2).last().asString().contains("--seed 7");
  }

  @Test
  void aFileThatChangesInMidSweepStopsIt(@TempDir Path other) throws IOException {
    Path graph = Files.writeString(other.resolve("g.txt"), "a b\n");
    Plan plan =
        new SweepRequest()
            .with("graphs", List.of(graph.toString()))
            .plan(Fixtures.settings("luby", 1, "threads=1", "engine=sequential"), notice -> {});
    assertThatThrownBy(
            () ->
                Sweep.run(
                    plan,
                    Shard.WHOLE,
                    folder,
                    List.of(),
                    grown -> {},
                    (done, total) -> graph.toFile().setLastModified(1000),
                    notice -> {}))
        .hasMessageContaining("changed while the sweep ran");
    assertThat(rows()).hasSize(2);
  }

  @Test
  void aChangedGraphFileMakesItAnotherSweep(@TempDir Path other) throws IOException {
    Path graph = Files.writeString(other.resolve("g.txt"), "a b\n");
    assertThat(Outcome.ofLine("sweep {} --out {}", graph, folder).exit()).isZero();
    Files.writeString(graph, "a c\n");
    assertThat(Outcome.ofLine("sweep {} --out {}", graph, folder).err())
        .contains("differs in: files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sizes 8 --algorithms lubby | Did you mean luby?",
        "--sizes x | 'x' is not a size",
        "--sizes 8 --vary sead=1 | no setting sead",
        "--sizes 8,8 | a value twice",
        "--sizes 2^6..2^3 | must ascend",
        "--sizes 8 --seeds 1,9..5 | must ascend",
        "gnp:degre=1 --sizes 8 | Did you mean degree?",
        "--seeds 2 | at least one",
        "path:n=3 --over degree=1,2 | No graph has {degree}",
        "gnp:n=9,degree={d} | a gap that nothing fills",
        "none.txt | no file none.txt"
      })
  void aMistakeIsRefusedBeforeAnyRun(String flags, String error) {
    Outcome sweep = Outcome.ofLine("sweep " + flags + " --out {}", folder);
    assertThat(sweep.err()).contains(error);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({"quick, 6", "paper, 10"})
  void theShippedSweepsRun(String name, int runs) {
    assertThat(
            Outcome.ofLine(
                    "sweep --config conf/sweeps/" + name + ".conf --sizes 64 --seeds 1 --out {}",
                    folder)
                .out())
        .contains(runs + " in all", "0 failed");
  }

  @Test
  void aRadioProfileThatChangedIsRefusedAlsoWhenOnlyItsIncludeDid() throws IOException {
    Path figures = Files.copy(Path.of("conf/radios/cc2420.conf"), folder.resolve("figures.conf"));
    Path profile = Files.writeString(folder.resolve("mine.conf"), "include \"figures.conf\"");
    String sweep = "sweep path:n=3 --algorithms luby --radio {} --out {}";
    assertThat(Outcome.ofLine(sweep, profile, folder.resolve("out")).exit()).isZero();
    Files.writeString(
        figures, Files.readString(figures).replace("listen-mw = 62", "listen-mw = 63"));
    assertThat(Outcome.ofLine(sweep, profile, folder.resolve("out")).err())
        .contains("differs in: files (radio ");
  }

  @Test
  void aRadioProfileThatIsGivenByNameIsHashed() throws IOException {
    String sweep = "sweep path:n=3 --algorithms luby --radio cc2420 --out {}";
    Outcome.ofLine(sweep, folder);
    Path stored = folder.resolve("sweep.json");
    Files.writeString(
        stored,
        Files.readString(stored)
            .replace(RadioProfiles.fingerprint("cc2420"), RadioProfiles.fingerprint("tsch")));
    assertThat(Outcome.ofLine(sweep, folder).err()).contains("differs in: files (radio cc2420)");
  }
}

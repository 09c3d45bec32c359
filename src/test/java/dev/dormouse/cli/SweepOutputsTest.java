package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep that grows, and what it writes beside its rows. */
class SweepOutputsTest {
  @TempDir Path folder;
  @TempDir Path inputs;

  private String sweep(String flags) {
    Outcome sweep = Outcome.ofLine("sweep " + flags + " --out {}", folder);
    return sweep.out() + sweep.err();
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  /** With their times, which tell a kept row from one that was run again. */
  private List<String> rowsWithoutNumbers() throws IOException {
    return read("results.csv").lines().map(row -> row.replaceFirst("^1,\\d+,", "")).toList();
  }

  @Test
  void moreSeedsSizesAlgorithmsAndValuesRunOnlyWhatIsMissing() throws IOException {
    sweep("--algorithms luby --sizes 16 --seeds 2 --vary links.repeats=2");
    List<String> before = rowsWithoutNumbers();
    assertThat(sweep("--algorithms vt-mis,luby --sizes 8,16 --seeds 3 --vary links.repeats=1,2"))
        .contains("24 in all, 2 of them resumed");
    assertThat(rowsWithoutNumbers()).hasSize(25).doesNotHaveDuplicates().containsAll(before);
    assertThat(folder.resolve("charts/awake_max-by-graph.svg")).doesNotExist();
    assertThat(sweep("--algorithms luby --sizes 8 --seeds 1 --vary links.repeats=1"))
        .contains("24 in all, 24 of them resumed");
  }

  @Test
  void aKillBetweenTheNewPlanAndTheNewNumbersLosesNothing() throws IOException {
    sweep("--algorithms luby --sizes 8,16 --seeds 2");
    String table = read("results.csv");
    List<String> before = rowsWithoutNumbers();
    sweep("--algorithms luby,vt-mis --sizes 8,16 --seeds 2");
    Files.writeString(folder.resolve("results.csv"), table);
    assertThat(sweep("--algorithms luby,vt-mis --sizes 8,16 --seeds 2"))
        .contains("8 in all, 4 of them resumed");
    assertThat(rowsWithoutNumbers()).containsAll(before);
  }

  @Test
  void aLowerLargestSizeDropsNoRow() throws IOException {
    sweep("--algorithms luby --sizes 8,16 --seeds 1");
    Path plan =
        Files.writeString(
            inputs.resolve("plan.conf"),
            "sweep { algorithms = [luby], sizes = [8, 32], seeds = 1, largest-size.luby = 8 }");
    assertThat(sweep("--config " + plan)).contains("2 in all, 2 of them resumed");
  }

  @Test
  void aGeneratorsParameterAndASettingAreEachAnAxis() throws IOException {
    sweep(
        "gnp:n=30,degree={degree} --over degree=2,8 --vary links.loss=0,0.2 --algorithms luby --seeds 2");
    assertThat(read("charts/awake_max-by-degree.svg"))
        .contains(">degree<", ">links.loss=0<", ">links.loss=0.2<");
    assertThat(read("charts/correct-by-links.loss.svg"))
        .contains(">links.loss<", "degree=2<", "degree=8<");
  }

  @Test
  void filesAreNamedInTheChartsAndEscapedEverywhere() throws IOException {
    sweep(
        Files.writeString(inputs.resolve("a&b_c.txt"), "a b\n")
            + " "
            + Files.writeString(inputs.resolve("d.txt"), "a b\nb c\n")
            + " --algorithms luby --vary links.repeats=1,2");
    assertThat(read("charts/awake_max-by-links.repeats.svg"))
        .contains(">luby<", ">a&amp;b_c.txt<", ">d.txt<");
    assertThat(read("charts/awake_max-by-graph.svg"))
        .contains(">a&amp;b_c.txt, links.repeats=1<", ">d.txt, links.repeats=2<")
        .doesNotContain("polyline");
    assertThat(read("summary.tex"))
        .contains(
            "a\\&b\\_c.txt, links.repeats=1} \\\\\nluby & 3 & 2 $\\pm$ 0 & 2 & 2 to 2 & 100.0\\%");
  }

  @Test
  void aLongLatexTableComesInPartsThatFitAPage() throws IOException {
    sweep("path --sizes 2^1..2^8 --vary links.repeats=1,2 --algorithms luby,vt-mis --seeds 1");
    List<String> tables = List.of(read("summary.tex").split("begin.table"));
    assertThat(tables).hasSize(2 + 9 * 2);
    assertThat(tables.get(3)).contains("Worst awake rounds, continued", "& runs &");
    assertThat(read("summary.tex").lines().filter(line -> line.startsWith("luby &")))
        .hasSize(1 + 9 * 16);
  }

  @Test
  void aValueThatASpreadsheetRespeltStaysInItsCase() throws IOException {
    String flags = "path:n=4 --algorithms luby --vary links.loss=0,0.50 --seeds ";
    sweep(flags + 1);
    Files.writeString(
        folder.resolve("results.csv"), read("results.csv").replace(",0.50,", ",0.5,"));
    assertThat(sweep(flags + 2)).contains("4 in all, 2 of them resumed");
    assertThat(read("summary.csv").lines()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "',digest,', ',hash,', no column digest",
    "',verdict,', ',remarks,', a column remarks"
  })
  void aChangedHeaderIsNamedAndLeftAlone(String old, String changed, String cause)
      throws IOException {
    sweep("path:n=4 --algorithms luby");
    String table = read("results.csv").replace(old, changed);
    Files.writeString(folder.resolve("results.csv"), table);
    assertThat(sweep("path:n=4 --algorithms luby")).contains("results.csv", cause);
    assertThat(read("results.csv")).isEqualTo(table);
  }

  @Test
  void theSummaryHasTheStatisticsOfTheRows() throws IOException {
    sweep("gnp:n=200,degree=9 --algorithms luby --seeds 3");
    double[] sent =
        IntStream.rangeClosed(1, 3)
            .mapToDouble(seed -> (double) Fixtures.run("luby", "gnp:n=200,degree=9", seed).sent())
            .sorted()
            .toArray();
    double mean = DoubleStream.of(sent).sum() / 3;
    double error =
        Math.sqrt(
            DoubleStream.of(sent).map(value -> (value - mean) * (value - mean)).sum() / 2 / 3);
    var row =
        CsvReader.builder().ofNamedCsvRecord(read("summary.csv")).stream()
            .findFirst()
            .orElseThrow();
    assertThat(
            Stream.of("min", "median", "max")
                .mapToDouble(name -> Double.parseDouble(row.getField("messages_" + name)))
                .toArray())
        .containsExactly(sent);
    // Student's t for two degrees of freedom.
    assertThat(Double.parseDouble(row.getField("messages_high")))
        .isCloseTo(mean + 4.302653 * error, within(0.01));
    assertThat(row.getField("correct")).isEqualTo("1.0");
  }

  @Test
  void aSummaryOfTheUsersOwnIsLeftAlone() throws IOException {
    sweep("path:n=3 --algorithms luby");
    Files.writeString(folder.resolve("summary.csv"), "mine");
    assertThat(sweep("path:n=3 --algorithms luby")).contains("left alone");
    assertThat(read("summary.csv")).isEqualTo("mine");
  }

  @Test
  void compareSortsByTheWorstNodeAndGivesTheSameOnAnyNumberOfThreads() {
    String line =
        "compare gnp:n=200,degree=9 --algorithms ldt-mis,vt-mis,awake-mis-brisk --seeds 4 --threads ";
    assertThat(Outcome.ofLine(line + 3).out())
        .containsPattern(
            "(?s)\nawake-mis-brisk +4 of 4 +[\\d.]+ \\(\\d+ to \\d+\\).*J.*\nvt-mis.*\nldt-mis")
        .isEqualTo(Outcome.ofLine(line + 1).out());
  }
}

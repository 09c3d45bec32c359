package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Csv;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.report.chart.Quantity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A researcher's own measurements reach the rows, the summaries and the charts. */
class FactsTest {
  private static final String DOMINATE = "docs/examples/Dominate.java";
  private static final String CHECKED =
      "import dev.dormouse.check.Checker; import dev.dormouse.graph.Graph; import java.util.*;";

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out");
  }

  private Outcome sweep(String flags, Path... paths) {
    return Outcome.ofLine("sweep " + flags + " --out {}", ArrayUtils.add(paths, out()));
  }

  private String read(String file) throws IOException {
    return Files.readString(out().resolve(file));
  }

  private List<String> column(String file, String name) throws IOException {
    return Csv.column(read(file), name);
  }

  private List<String> series(String chart) throws IOException {
    return Pattern.compile("(?<!class='legend' )data-name='(.*?)'")
        .matcher(read("charts/" + chart))
        .results()
        .map(name -> name.group(1))
        .toList();
  }

  private Path checker(String facts) throws IOException {
    return Files.writeString(
        folder.resolve("Judge.java"),
        CHECKED
            + """
        public class Judge implements Checker<Boolean> {
          public Optional<String> check(Graph graph, List<Boolean> outputs) { return Optional.empty(); }
          public Map<String, ? extends Number> facts(Graph graph, List<Boolean> outputs) { %s }
        }
        """
                .formatted(facts));
  }

  @Test
  void theFactsOfEachProblemAreStoredAndCharted() throws IOException {
    sweep("complete --sizes 3,5 --seeds 2 --algorithms colouring,luby,mst");
    assertThat(column("summary.csv", "fact_colours_mean"))
        .containsExactly("3.0", "", "", "5.0", "", "");
    assertThat(column("summary.csv", "fact_setSize_max"))
        .containsExactly("", "1.0", "", "", "1.0", "");
    assertThat(column("summary.csv", "fact_treeWeight_runs"))
        .containsExactly("0", "0", "2", "0", "0", "2");
    assertThat(read("summary.tex")).contains("2 seeds, on complete. ");
    assertThat(series("fact_colours-by-n.svg")).containsExactly("colouring");
    String summary = read("summary.csv");
    assertThat(sweep("complete --sizes 3,5 --seeds 2 --algorithms colouring,luby,mst").out())
        .contains("12 of them resumed");
    assertThat(read("summary.csv")).isEqualTo(summary);
  }

  @Test
  void aMarkThatNoNodeOfARunHasCountsAsZero() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "if (node.degree() == 2) { node.mark(\"in a, row\"); } return done(0);");
    sweep("path --sizes 2,5 --seeds 1 --algorithms {}", mine);
    assertThat(column("results.csv", "fact_in_a,_row")).containsExactly("", "3");
    assertThat(column("summary.csv", "fact_in_a,_row_mean")).containsExactly("0.0", "3.0");
  }

  @Test
  void aCheckersFactsMayBeNegativeOrMissingAndDisplaceNoOther() throws IOException {
    Path judge =
        checker(
            "return Map.of(\"gap\", -0.5 * graph.vertices(), \"ratio\", Double.NaN, \"colours\", 7);");
    sweep("path --sizes 2,5 --seeds 1 --algorithms luby --checker {}", judge);
    assertThat(column("summary.csv", "fact_gap_mean")).containsExactly("-1.0", "-2.5");
    assertThat(read("summary.csv")).doesNotContain("fact_ratio");
    assertThat(read("charts/fact_gap-by-n.svg")).contains(">-2.5<", ">0<");
    assertThat(
            Outcome.ofLine(
                    "run complete:n=3 --algorithm colouring --problem colouring --checker {} --json",
                    judge)
                .out())
        .containsPattern("\"colours\" ?: ?3")
        .containsPattern("\"checkersColours\" ?: ?7");
  }

  @Test
  void factsThatThrowAreTheCheckersFailure() throws IOException {
    Outcome run =
        Outcome.ofLine(
            "run path:n=3 --checker {}", checker("throw new IllegalStateException(\"no\");"));
    assertThat(run.exit()).isOne();
    assertThat(run.err()).contains("The checker threw");
  }

  @Test
  void thePercentilesAndTheTailAreThoseOfTheNodes() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "return node.degree() == 1 ? awakeAt(1).sendAll(new Ping()).thenDone(0) : wake(1);",
            "Step<Integer> wake(long round) { return round > 123 ? done(0) :"
                + " awakeAt(round).listen(Ping.class).then(all -> wake(round + 1)); }");
    sweep("star --sizes 99,100 --seeds 1 --algorithms {}", mine);
    assertThat(column("results.csv", "awake_p50")).containsExactly("1", "1");
    assertThat(column("results.csv", "awake_p99")).containsExactly("123", "1");
    assertThat(column("results.csv", "awake_counts")).containsExactly("1=98 130=1", "1=99 130=1");
    assertThat(read("report.html")).contains("awake for more than k rounds", "star:n=100");
  }

  @Test
  void eachValueOfASettingHasAPanelUnderItsLabel() throws IOException {
    Outcome sweep =
        sweep(
            "cycle --sizes 20,40 --algorithms luby,vt-mis,"
                + DOMINATE
                + " --vary parameters.c=1,16 --label "
                + DOMINATE
                + "=Ours --label parameters.c=c");
    assertThat(sweep.out()).doesNotContain("no effect");
    for (String chart : List.of("awake_max-by-n.svg", "awake-tail.svg")) {
      assertThat(series(chart)).containsExactly("luby", "vt-mis", "Ours", "luby", "vt-mis", "Ours");
      assertThat(read("charts/" + chart)).containsSubsequence("c=1<", "c=16<");
    }
    assertThat(read("charts/awake_max-by-n.svg")).contains("error-bar").doesNotContain("polygon");
    assertThat(read("summary.tex"))
        .contains("\\label{tab:awake}", "algorithm & n = 20 & n = 40 \\\\");
  }

  @Test
  void aSettingThatChangesNothingGetsAWarningButOneThatChangesOnlyTheEnergyDoesNot() {
    assertThat(
            sweep(
                    "cycle:n=9 --algorithms "
                        + DOMINATE
                        + " --vary parameters.C=1,16 --vary radio=nrf52840,cc2420")
                .out())
        .contains("parameters.C had no effect")
        .doesNotContain("radio had no effect");
  }

  @Test
  void meansAreShownWithTheirIntervalsAndTheSameDecimals() throws IOException {
    sweep("cycle:n=40 --algorithms luby,vt-mis --seeds 4 --statistic mean");
    double mean = Double.parseDouble(column("summary.csv", "messages_mean").get(0));
    assertThat(read("charts/messages-by-graph.svg"))
        .contains(
            "Means over the seeds", "cycle:n=40: " + Quantity.of("").words().apply(mean) + " (");
    assertThat(read("summary.tex"))
        .containsPattern(
            "luby & \\d\\.\\d\\d \\$\\\\pm\\$ \\d\\.\\d\\d \\\\\\\\\nvt-mis & \\d\\.\\d\\d \\$\\\\pm\\$ \\d\\.\\d\\d ");
  }

  @ParameterizedTest
  @CsvSource({
    "--label lubby=L, luby",
    "--label luby, NAME=TEXT",
    "--label luby=vt-mis, both be called",
    "--statistic mode, median or mean"
  })
  void aBadFlagForTheChartsIsRefusedBeforeAnyRun(String flag, String advice) {
    Outcome sweep = sweep("cycle:n=9 --algorithms luby,vt-mis " + flag);
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(sweep.err()).contains(advice);
    assertThat(out()).doesNotExist();
  }

  @Test
  void notesOnTheRadioAreShownOnlyIfOneIsNamed() throws IOException {
    String flags = "cycle:n=9 --algorithms awake-mis --seeds 1";
    assertThat(sweep(flags).out() + read("summary.tex") + read("report.html"))
        .doesNotContain("drift");
    assertThat(sweep(flags + " --radio nrf52840").out()).contains("drift");
  }

  @Test
  void aComparisonShowsFactsAndTheRangeOfTheEdges() {
    assertThat(Outcome.ofLine("compare gnp:n=50,degree=5 --algorithms luby," + DOMINATE).out())
        .contains("membersSideBySide", "setSize")
        .containsPattern("50 vertices, \\d+ to \\d+ edges");
    assertThat(Outcome.ofLine("compare complete:n=4 --algorithms colouring --json").out())
        .containsPattern("\"colours\" ?: ?4");
  }

  @Test
  void eachOutputIsWrittenAsJson() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Mine.Pair",
            "return done(new Pair(java.util.List.of(-1.5, Double.NaN), \"a\\\"b\", 1L << 60));",
            "record Pair(java.util.List<Double> xs, String text, long big) {}");
    assertThat(
            Csv.column(
                Outcome.ofLine("run path:n=1 --algorithm {} --vertices -", mine).out(), "value"))
        .containsExactly("{\"xs\":[-1.5,\"NaN\"],\"text\":\"a\\\"b\",\"big\":1152921504606846976}");
    Path negative = UserCode.write(folder, "Integer", "return done(-1);");
    assertThat(
            Csv.column(
                Outcome.ofLine("run path:n=1 --algorithm {} --vertices -", negative).out(),
                "value"))
        .containsExactly("-1");
  }

  @Test
  void aFactTakesALabel() throws IOException {
    assertThat(
            sweep("cycle:n=9 --algorithms luby --label fact_setSize=Members --label fact_size=S")
                .out())
        .contains("fact_size, which no run has");
    assertThat(read("charts/fact_setSize-by-graph.svg")).contains(">Members<");
  }

  @Test
  void aParameterThatTheCodeNeverNamesGetsANote() {
    String run = "run cycle:n=9 --algorithm " + DOMINATE + " --set parameters.";
    assertThat(Outcome.ofLine(run + "C=2").out()).contains("does not mention the parameter C");
    assertThat(Outcome.ofLine(run + "c=2").out()).doesNotContain("mention");
  }

  @Test
  void aPythonFileIsToldThatAlgorithmsAreWrittenInJava() {
    assertThat(Outcome.ofLine("run path:n=3 --algorithm mine.ipynb").err())
        .contains("written in Java");
  }
}

package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Csv;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A researcher's own families of graphs, and charts that hide nothing. */
class FamiliesTest {
  @TempDir Path folder;

  private List<String> column(String file, String name) throws IOException {
    return Csv.column(folder.resolve("out/" + file), name);
  }

  private String chart(String name) throws IOException {
    return Files.readString(folder.resolve("out/charts/" + name + ".svg"));
  }

  private Outcome sweep(String flags, Path... paths) {
    return Outcome.ofLine("sweep " + flags + " --out " + folder.resolve("out"), paths);
  }

  @Test
  void aFamilyOfFilesHasItsGrowth() throws IOException {
    for (int n = 8; n <= 128; n *= 2) {
      for (int seed = 1; seed <= 2; seed++) {
        Outcome.ofLine(
            "convert tree:n=%s,seed=%s {}".formatted(n, seed),
            folder.resolve("tree-%s-%s.txt".formatted(n, seed)));
      }
    }
    Path family = folder.resolve("tree-{n}-{seed}.txt");
    sweep("{} --sizes 2^3..2^5 --seeds 2 --algorithms luby", family);
    assertThat(sweep("{} --sizes 2^6..2^7 --seeds 2 --algorithms luby", family).out())
        .contains("10 in all, 6 of them resumed", "log-log slope");
    assertThat(column("results.csv", "command").get(1))
        .contains("tree-8-2.txt --algorithm luby --seed 2");
    assertThat(column("growth.csv", "graph")).containsOnly(family.toString());
    assertThat(
            Double.valueOf(
                column("growth.csv", "slope")
                    .get(column("growth.csv", "metric").indexOf("messages"))))
        .isBetween(0.9, 1.2);
    assertThat(chart("awake_max-by-n")).contains("luby, 128: ");
    assertThat(sweep("{} --sizes 8 --seeds 3 --algorithms luby", family).err())
        .contains("tree-8-3.txt");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "regular:n=100,degree=sqrt(n) | 100 | 500",
        "regular:n=2^5,degree=max(1,min(n/8,9)) | 32 | 64",
        "regular:degree=ln(n),n=20 | 20 | 30",
        "gnp:n=10,p=1 | 10 | 45",
        "grid:n=128 | 132 | 241",
        "torus:n=16 | 16 | 32",
        "hypercube:n=100 | 128 | 448"
      })
  void aGeneratorTakesFormulasAndSizes(String generator, int vertices, int edges)
      throws IOException {
    JsonNode json = Outcome.of("inspect", generator, "--json").json();
    assertThat(List.of(json.at("/graph/vertices").asInt(), json.at("/graph/edges").asInt()))
        .containsExactly(vertices, edges);
    assertThat(json.at("/input/notes").toString().contains("rounded to " + vertices))
        .isEqualTo(vertices > 100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "gnp:degree=root(n) | 'root' is unknown",
        "gnp | degree= is missing",
        "gnp:p=n | p must be from 0 to 1",
        "regular:degree=3 | both be odd"
      })
  void aBadGeneratorIsAUsageError(String generator, String words) {
    Outcome refused = sweep(generator + " --sizes 8,9");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(words);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void failedRunsAreMarkedInTheChart() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "long n = node.network().idBound(); return done(n == 3 ||"
                + " (n == 1 && node.random().nextBoolean()) ? 1 / 0 : 0);",
            "public boolean needsIds() { return true; }");
    sweep("path --sizes 1,2,3,4 --seeds 8 --algorithms {}", mine);
    long failed = column("results.csv", "ending").stream().limit(8).filter("threw"::equals).count();
    assertThat(failed).isBetween(1L, 7L);
    assertThat(chart("awake_max-by-n"))
        .contains("3: 8 of 8 failed", "; " + failed + " of 8 failed", "all failed");
    assertThat(StringUtils.countMatches(chart("awake_max-by-n"), "class='failed'")).isEqualTo(2);
  }

  @Test
  void eachFamilyHasAPanelAndEachAlgorithmOneLook() throws IOException {
    sweep(
        "path cycle gnp:degree=3 --sizes 8,16 --seeds 2 --algorithms"
            + " luby,awake-mis-brisk --label gnp:degree=3=Sparse --label cycle=Rings");
    assertThat(StringUtils.countMatches(chart("awake_max-by-n"), "class='panel'")).isEqualTo(3);
    assertThat(chart("awake_max-by-n")).contains(">path<", ">Rings<", ">Sparse<");
    Function<String, String> look =
        svg ->
            StringUtils.substringBetween(svg, "class='legend' data-name='awake-mis-brisk'>", "</g>")
                .replaceAll("[Mxy]=?'?[\\d. ]+", "");
    assertThat(chart("fact_lateNodes-by-n")).doesNotContain("data-name='luby'");
    assertThat(look.apply(chart("fact_lateNodes-by-n")))
        .isEqualTo(look.apply(chart("awake_max-by-n")));
  }

  @Test
  void aSteepCostGetsALogAxisAndNoGuide() throws IOException {
    sweep("path --sizes 2^3..2^8 --seeds 1 --algorithms naive-greedy");
    assertThat(chart("awake_max-by-n"))
        .contains("rounds awake (log scale)")
        .doesNotContain("class='guide'");
    sweep("path --sizes 2^3..2^8 --seeds 1 --algorithms vt-mis");
    assertThat(chart("awake_max-by-n")).contains(">log n<");
  }

  @Test
  void theTailShowsEachFamilyAndARoundedSizeIsNoLabel() throws IOException {
    Outcome.ofLine(
        "sweep cycle path grid --sizes 8,128,512 --seeds 1 --algorithms luby --out {}", folder);
    assertThat(Files.readString(folder.resolve("charts/awake-tail.svg")))
        .contains(">cycle:n=512<", ">path:n=512<", ">grid:n=512<");
    assertThat(Files.readString(folder.resolve("charts/awake_max-by-n.svg")))
        .contains(">128<", ">512<")
        .doesNotContain(">132<", ">506<");
  }
}

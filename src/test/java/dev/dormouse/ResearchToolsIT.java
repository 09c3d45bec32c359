package dev.dormouse;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a researcher takes on to LaTeX and to Python works there. */
@Tag("research")
class ResearchToolsIT {
  @TempDir Path folder;

  private String run(String... command) throws Exception {
    try (Processes processes = new Processes()) {
      return processes.start(new ProcessBuilder(command).directory(folder.toFile())).exitsWith(0);
    }
  }

  @Test
  void theTablesCompile() throws Exception {
    Outcome.ofLine(
        "sweep cycle --sizes 3,4,5,6,7,8,9,10,11 --algorithms luby,mst,docs/examples/Dominate.java"
            + " --vary parameters.c=1,2 --label luby=50%_&_#1βλΔ≤ --out {}",
        folder.resolve("sweep"));
    Files.writeString(
        folder.resolve("paper.tex"),
        "\\documentclass{article}\\usepackage{graphicx}\\begin{document}\\input{sweep/summary.tex}\\end{document}");
    run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex");
    assertThat(run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex"))
        .doesNotContain("multiply defined", "too large");
    assertThat(folder.resolve("paper.aux")).content().contains("{tab:awake}", "{tab:awake:2}");
  }

  @Test
  void theRecipeGivesEachVertexItsColour() throws Exception {
    Path launcher =
        Files.createSymbolicLink(folder.resolve("dormouse"), Processes.HOME.resolve("dormouse"));
    String checks =
        """
        assert sorted(table.index) == sorted(graph)
        assert all(table.value[u] != table.value[v] for u, v in graph.edges)
        """;
    assertThat(
            run(
                "/usr/bin/python3",
                "-c",
                Manual.block("docs/research.md", "import pandas") + checks))
        .contains("mean");
    Files.delete(launcher);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | '' | 10",
        "Step.repeat(3, | Step.repeat(20, | 6",
        "5 - i | 4 - i | 0",
        "long colour | long | 0"
      })
  void theRecipeForGradescopeGivesPoints(
      String text, String changed, int points, @TempDir Path work) throws Exception {
    Path mine =
        Files.writeString(
            work.resolve("ColeVishkin.java"),
            Files.readString(Path.of("docs/examples/ring/ColeVishkin.java"))
                .replace(text, changed));
    Process recipe =
        new ProcessBuilder(
                "python3",
                "docs/examples/gradescope.py",
                Processes.HOME.resolve("dormouse").toString(),
                "check",
                mine.toString(),
                "--config",
                "docs/examples/ring/ring.conf",
                "--runs",
                "300")
            .start();
    JsonNode tests = new ObjectMapper().readTree(recipe.getInputStream()).get("tests");
    assertThat(tests.valueStream().mapToInt(test -> test.get("score").asInt()).sum())
        .isEqualTo(points);
    assertThat(tests.valueStream().mapToInt(test -> test.get("max_score").asInt()).sum())
        .isEqualTo(10);
  }
}

package dev.dormouse;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The docs as their reader meets them. */
class DocsIT {
  private static final Pattern LINK = Pattern.compile("]\\(([^)#\\s]*)(?:#([^)]+))?\\)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md"), Path.of("CONTRIBUTING.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /**
   * A page's shell blocks run in their order, in a folder that looks like a checkout. Maven is left
   * out, as it is what runs this test.
   */
  @ParameterizedTest
  @MethodSource("pages")
  @Tag("slow")
  void everyCommandWorks(Path page) throws Exception {
    List<String> linked = List.of("dormouse", "conf", "docs");
    for (String name : linked) {
      Files.createSymbolicLink(folder.resolve(name), Processes.HOME.resolve(name));
    }
    String script =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .collect(joining())
            .replaceAll("(?m)^mvn .*", "");
    try (Processes processes = new Processes()) {
      processes
          .start(
              new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
                  .directory(folder.toFile()))
          .exitsWith(0);
    }
    for (String name : linked) {
      Files.delete(folder.resolve(name)); // JUnit would warn of each link that it removes.
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhereInTheProject(Path page) throws IOException {
    String text = Files.readString(page);
    assertThat(text).doesNotContain("../shared");
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .as("%s in %s", link.group(), page)
            .filteredOn(line -> line.startsWith("#"))
            .map(
                heading ->
                    heading
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                        .replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeShowsWhatItsFirstCommandPrints() throws IOException {
    assertThat(Outcome.ofLine("run gnp:n=10000,degree=10").out())
        .isEqualTo(Manual.block("README.md", "verdict"));
  }

  @Test
  @Tag("slow")
  void theReadmeShowsWhatCheckPrints() throws IOException {
    Path narrow =
        Files.writeString(
            folder.resolve("narrow.py"),
            Files.readString(Path.of("docs/examples/Slots.py"))
                .replace("node.network.random_range", "100_000"));
    assertThat(Outcome.ofLine("check {}", narrow).out().replace(folder + "/", ""))
        .isEqualTo(Manual.block("README.md", "repeat it"));
  }

  @ParameterizedTest
  @CsvSource({"README.md, Slots.py", "docs/python.md, Slots.py"})
  void aPageShowsItsExampleAsItIs(Path page, String example) throws IOException {
    assertThat(Files.readString(page))
        .contains(Files.readString(Path.of("docs/examples", example)));
  }
}

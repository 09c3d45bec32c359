package dev.dormouse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dormouse.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command destroys a file. */
class OutputsTest {
  @TempDir Path folder;

  private Outcome run(String line) {
    return Outcome.ofLine(line.replace("@", folder + "/"));
  }

  @ParameterizedTest
  @CsvSource({
    "run path:n=4 --algorithm @Slots.java --trace @Slots.java, Slots.java",
    "run path:n=4 --config @main.conf --vertices @main.conf, main.conf",
    "run path:n=4 --config @main.conf --vertices @part.conf, part.conf",
    "run path:n=4 --config @main.conf --report @radio.conf, radio.conf",
    "run path:n=4 --radio @radio.conf --graphml @./radio.conf, radio.conf",
    "run @g.txt --trace @soft, g.txt",
    "run @g.txt --trace @hard, g.txt",
    "run path:n=4 --classpath @ --trace @A.class, A.class",
    "convert path:n=4 @main.conf --to csv --config @main.conf, main.conf",
    "sweep @report.html --out @, report.html"
  })
  void anOutputMayNotBeAnInput(String line, String victim) throws IOException {
    Files.copy(Path.of("docs/examples/Slots.java"), folder.resolve("Slots.java"));
    Files.copy(Path.of("conf/radios/cc2420.conf"), folder.resolve("radio.conf"));
    Files.writeString(folder.resolve("main.conf"), "include \"part\"");
    Files.writeString(
        folder.resolve("part.conf"), "dormouse.radio = \"" + folder + "/radio.conf\"");
    for (String name : List.of("g.txt", "A.class", "report.html")) {
      Files.writeString(folder.resolve(name), "a b\n");
    }
    Files.createSymbolicLink(folder.resolve("soft"), Path.of("g.txt"));
    Files.createLink(folder.resolve("hard"), folder.resolve("g.txt"));
    String before = Files.readString(folder.resolve(victim));
    Outcome run = run(line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Will not write");
    assertThat(folder.resolve(victim)).hasContent(before);
  }

  @Test
  void twoOutputsMayNotMeetEvenThroughALinkToAFileThatIsStillToCome() throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("new"));
    assertThat(run("run path:n=3 --vertices @new --trace @link").err())
        .contains("also the output of --vertices");
    assertThat(run("run path:n=3 --json --trace -").err()).contains("both --json and --trace");
  }

  @Test
  void aReplacedFileKeepsItsPermissions() throws IOException {
    Path table =
        Files.setPosixFilePermissions(
            Files.createFile(folder.resolve("v.csv")),
            PosixFilePermissions.fromString("rw-r-----"));
    run("run path:n=3 --engine sequential --vertices @v.csv");
    assertThat(table).content().startsWith("vertex,");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(table)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aDashIsStandardOutputAndTheSummaryMakesWay() {
    Outcome run = run("run path:n=3 --engine sequential --vertices -");
    assertThat(run.out().lines()).hasSize(4).first().asString().startsWith("vertex,");
    assertThat(run.err()).contains("verified");
    assertThat(run("convert path:n=2 -").out()).isEqualTo("# source target\n0 1\n");
  }

  @Test
  void aFailedWriteExitsWith3() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "There is no device that is always full.");
    assertThat(run("run path:n=3 --engine sequential --trace /dev/full").exit()).isEqualTo(3);
    try (PrintWriter full = new PrintWriter("/dev/full", UTF_8)) {
      assertThat(
              Main.execute(
                  full, new PrintWriter(Writer.nullWriter()), "inspect", "path:n=3", "--json"))
          .isEqualTo(3);
    }
  }

  @Test
  void aFolderThatCannotBeMadeGetsASentence() throws IOException {
    Files.createFile(folder.resolve("file"));
    Outcome sweep = run("sweep path:n=3 --out @file/below");
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(sweep.err()).contains("Cannot use the folder", "not a").doesNotContain("Exception");
  }

  @Test
  void aResumedSweepRemovesItsOwnDraftsAndNoOthers() throws IOException {
    run("sweep path:n=3 --out @");
    Path own = Files.createFile(folder.resolve(".results.csv.77.part"));
    Path other = Files.createFile(folder.resolve(".notes.txt.77.part"));
    assertThat(run("sweep path:n=3 --out @").exit()).isZero();
    assertThat(own).doesNotExist();
    assertThat(other).exists();
  }
}

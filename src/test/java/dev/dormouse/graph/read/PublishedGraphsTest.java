package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.dormouse.Fixtures;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file of the manifests beside the checkout, if they are there. */
class PublishedGraphsTest {
  private static final Path GRAPHS = Path.of("../shared/graphs");

  private interface Check {
    void run(Path file, String[] row) throws IOException;
  }

  private static Stream<DynamicTest> each(String folder, Check check) throws IOException {
    assumeTrue(Files.isDirectory(GRAPHS), "The published graphs are not at " + GRAPHS);
    return Files.readAllLines(GRAPHS.resolve(folder).resolve("MANIFEST.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0], () -> check.run(GRAPHS.resolve(folder).resolve(row[0]), row)));
  }

  private static Graph read(Path file, String[] row) throws IOException {
    Settings settings =
        row[1].equals("positions")
            ? Settings.defaults().with("input.radius", "0")
            : Settings.defaults();
    LoadedGraph input = settings.load(file.toString());
    assertThat(input.format()).isEqualTo(row[1]);
    assertThat(input.doubts()).isEmpty();
    assertThat(input.graph().vertices() + "/" + input.graph().edges())
        .isEqualTo(row[2] + "/" + row[3]);
    assertThat(Fixtures.on(new SequentialEngine(), input, settings).failure()).isEmpty();
    if (!row[1].equals("positions")) {
      try (InputStream nameless = Files.newInputStream(file)) {
        assertThat(GraphSource.read(nameless, "-", ReadOptions.AUTO).graph().edges())
            .isEqualTo(input.graph().edges());
      }
    }
    return input.graph();
  }

  @TestFactory
  Stream<DynamicTest> publicFilesGiveTheirCanonicalGraphs() throws IOException {
    return each(
        "public",
        (file, row) -> {
          try (InputStream canon =
              new GZIPInputStream(
                  Files.newInputStream(file.resolveSibling("canon/" + row[0] + ".canon.gz")))) {
            Stream<List<String>> items =
                new String(canon.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> List.of(line.substring(2).split("\t", -1)));
            assertThat(Shape.of(read(file, row)).equals(Shape.ofLists(items))).isTrue();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> awkwardFilesAreReadOrRefused() throws IOException {
    return each(
        "awkward",
        (file, row) -> {
          if (row[2].equals("refuse")) {
            assertThatThrownBy(() -> Settings.defaults().load(file.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 1");
          } else {
            read(file, row);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> otherFilesGiveTheRightGraphADoubtOrAdviceThatWorks() throws IOException {
    return Stream.of(withFlags("field"), withFlags("mesh"), withFlags("doubt"))
        .flatMap(tests -> tests);
  }

  private static Stream<DynamicTest> withFlags(String folder) throws IOException {
    return each(
        folder,
        (file, row) -> {
          Inspection read =
              Inspection.of(
                  file, row[1].replace("--inputs ", "--inputs " + file.getParent() + "/"));
          String right = row[3] + "/" + row[4];
          read.checkItsFlagsWork();
          if (read.isRefused()) {
            assertThat(row[2]).as(read.outcome().err()).isNotEqualTo("read");
            assertThat(read.outcome().err()).doesNotContain("cut off");
            assertThat(read.offers().isEmpty() && row[2].equals("read-or-advise"))
                .as(read.outcome().err())
                .isFalse();
            for (String offer : read.offers()) {
              assertThat(read.with(offer).size()).as(read.outcome().err()).isEqualTo(right);
            }
          } else if (!row[2].endsWith("say") || read.doubts().isEmpty()) {
            assertThat(read.size() + read.doubts()).as(row[0]).isEqualTo(right + "[]");
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"6.1, 99", "10.1, 223"})
  void theMotesMakeAUnitDiskGraph(String radius, int edges) {
    assumeTrue(Files.isDirectory(GRAPHS), "The published graphs are not at " + GRAPHS);
    String file = GRAPHS.resolve("public/mote_locs.txt").toString();
    assertThat(Settings.defaults().with("input.radius", radius).load(file).graph().edges())
        .isEqualTo(edges);
    assertThatThrownBy(() -> Settings.defaults().load(file)).hasMessageContaining("--radius");
  }
}

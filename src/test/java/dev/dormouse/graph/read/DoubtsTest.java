package dev.dormouse.graph.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.graph.read.ReadersTest.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A graph that looks wrong gets a doubt, and advice has been tried. */
class DoubtsTest {
  @TempDir Path folder;

  static List<Sample> samples() throws IOException {
    return ReadersTest.samplesIn("doubts.txt");
  }

  private Inspection inspect(String name, String content, String flags) throws IOException {
    return Inspection.of(Files.writeString(folder.resolve(name), content), flags);
  }

  @ParameterizedTest
  @MethodSource("samples")
  void givesItsDoubtOrItsAdvice(Sample sample) throws IOException {
    Inspection read = inspect(sample.name(), sample.content(), sample.settings());
    String expected = sample.expected().substring(2);
    String said = read.isRefused() ? read.outcome().err() : read.size() + read.doubts();
    assertThat(read.isRefused()).as(said).isEqualTo(sample.expected().matches("[>!].*"));
    switch (sample.expected().charAt(0)) {
      case '?' -> assertThat(read.doubts()).as(said).anyMatch(doubt -> doubt.contains(expected));
      case '>' -> assertThat(String.join("; ", read.offers())).as(said).isEqualTo(expected);
      case '!' ->
          assertThat(read.outcome().err()).as(said).contains(expected).doesNotContain("Try:");
      default -> assertThat(read.size() + read.doubts()).as(said).isEqualTo(expected + "[]");
    }
    read.checkItsFlagsWork();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[(0, 1), (1, 2), (2, 0)]",
        "edges = [('a', 'b'), ('b', 'c'), ('c', 'a')]",
        "EdgeView([(0, 1), (1, 2), (0, 2)])",
        "[(0, 1, {'weight': 3}), (1, 2, {'weight': 4}), (0, 2, {'weight': 4})]"
      })
  void aPythonListOnOneLineGetsAPatternThatReadsIt(String list) throws IOException {
    Inspection read = inspect("a.txt", list, "");
    Inspection followed =
        read.with(StringUtils.substringBetween(read.doubts().get(0), "unmatched. ", " can pick"));
    assertThat(followed.size() + followed.doubts()).isEqualTo("3/3[]");
  }

  @Test
  void namesAreAdvisedOnlyWhereColumnsCouldHoldCoordinates() throws IOException {
    String flags = "--format positions --radius 2";
    Inspection wide = inspect("a.csv", "ash,0,0,red,old\nelm,1,0,red,new\n", flags);
    assertThat(wide.outcome().err()).contains("say with --names");
    assertThat(wide.with("--names id,x,y,colour,age").size()).isEqualTo("2/1");

    for (String text : List.of("{\"ash\":[0,0],\"elm\":[1,0],\"fir\":[2,0]}", "1\n2\n3\n")) {
      assertThat(inspect("a.txt", text, flags).outcome().err())
          .contains("--radius needs positions")
          .doesNotContain("--names");
    }
  }

  private static String many(IntFunction<String> row, String between) {
    return IntStream.range(0, 40_000).mapToObj(row).collect(joining(between));
  }

  @Test
  void adviceOnALargeFileIsTriedOnItsStartAndSaysSo() throws IOException {
    String table =
        "no,name,node_up,node_down\n"
            + many(i -> i + ",pipe" + i + "," + i / 2 + "," + (i + 1), "\n");
    String json =
        "{\"pipes\": ["
            + many(i -> "{\"node_up\": " + i / 2 + ", \"node_down\": " + (i + 1) + "}", ",")
            + "]}";
    for (String content : List.of(table.replace("no,", "probe,"), json)) {
      Inspection read = inspect("large", content, "");
      assertThat(read.offers()).containsExactly("--columns node_up,node_down");
      assertThat(read.outcome().err())
          .contains("On the start of the file", "0 -- 1, 0 -- 2, 1 -- 3");
      assertThat(read.with(read.offers().get(0)).size()).isEqualTo("40001/40000");
    }
  }

  @Test
  void aFaultBeyondTheStartGetsNoAdviceFromTheStart() throws IOException {
    String edges = many(i -> (1_000_000 + i) + " " + (1_000_001 + i), "\n");
    assertThat(inspect("large", "1 2\n\n" + edges + "\n7\n", "").outcome().err())
        .contains("line 40003")
        .doesNotContain("Try:");
  }

  @Test
  void theFirstEdgesAreShownInTheFilesOrderWithoutThoseThatWereDropped() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "from,to,m\na,b,1\nc,d,1\nd,c,1\nd,a,9\nb,c,1\na,c,1\n");
    for (String command : List.of("inspect", "run")) {
      assertThat(Outcome.ofLine(command + " {}", file).out()).contains("a -- b, c -- d, d -- a\n");
    }
    assertThat(Outcome.ofLine("inspect {} --edge-value m --max-value 5 --one-way keep", file).out())
        .contains("a -- b, c -- d, b -- c\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run {}", "inspect {}", "compare {} --seeds 2", "check luby {} --runs 50"})
  void everyCommandShowsADoubtOnce(String command) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "# Nodes: 8\n1 2\n2 3\n");
    assertThat(Outcome.ofLine(command, file).out()).containsOnlyOnce("announces 8 vertices");
  }
}

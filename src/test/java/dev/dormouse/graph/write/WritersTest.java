package dev.dormouse.graph.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WritersTest {
  private static final List<String> PIECES =
      List.of(
          "a", "1", "0", "-", "=", "+", "@", "'", "\"", ",", ";", " ", "\t", "#", "%", "<", "&",
          "]", "\\", "\n", "é", "😀", "source", "target", "node", "x");

  private static String write(GraphWriter writer, Graph graph) throws IOException {
    StringWriter out = new StringWriter();
    writer.write(graph, out);
    return out.toString();
  }

  private static Graph read(String text) {
    return GraphSource.read(
            new ByteArrayInputStream(text.getBytes(UTF_8)), "nameless", ReadOptions.AUTO)
        .graph();
  }

  @net.jqwik.api.Tag("thorough")
  @Property(seed = "6", tries = 4000)
  void aGraphComesBackWithItsIds(
      @ForAll GraphWriter writer,
      @ForAll @IntRange(max = 9) int n,
      @ForAll long seed,
      @ForAll boolean numbers)
      throws IOException {
    Random random = new Random(seed);
    Set<String> ids = new LinkedHashSet<>();
    while (ids.size() < n) {
      ids.add(
          numbers
              ? "" + random.nextInt(n + 1)
              : random
                  .ints(1 + random.nextInt(3), 0, PIECES.size())
                  .mapToObj(PIECES::get)
                  .collect(joining()));
    }
    GraphBuilder edges = new GraphBuilder();
    for (int i = random.nextInt(2 * n + 1); i > 0; i--) {
      edges.edge(random.nextInt(n), random.nextInt(n));
    }
    Graph graph = edges.build(n, List.copyOf(ids)::get);
    String text;
    try {
      text = write(writer, graph);
    } catch (InputException refusal) {
      assertThat(writer).isIn(GraphWriter.DOT, GraphWriter.EDGELIST);
      assertThat(String.join("", ids)).contains(writer == GraphWriter.DOT ? "\\" : "\n");
      return;
    }
    try {
      assertThat(Shape.of(read(text))).as(text.replace("%", "%%")).isEqualTo(Shape.of(graph));
    } catch (InputException refusal) {
      throw new AssertionError(text, refusal);
    }
  }

  @Test
  void noIdBecomesAFormulaOrMarkup() throws IOException {
    Graph graph =
        new GraphBuilder().edge(0, 1).edge(2, 3).build(4, List.of("=1+1", "-5", "@x", "<b>")::get);
    assertThat(write(GraphWriter.CSV, graph))
        .isEqualTo("source,target\n\"'=1+1\",-5\n\"'@x\",\"<b>\"\n");
    assertThat(write(GraphWriter.GRAPHML, graph)).contains("&lt;b&gt;").doesNotContain("<b>");
  }

  @Test
  void graphMlKeepsLabelsAndPositions() throws IOException {
    Graph back =
        read(
            write(
                GraphWriter.GRAPHML, read("graph [ node [ id 1 label \"A&amp;M\" x 1.5 y 2 ] ]")));
    assertThat(back.label(0)).contains("A&M");
    assertThat(back.positions().orElseThrow().get(0, 0)).isEqualTo(1.5);
  }

  @Test
  void numberedFormatsKeepNumbersAsTheyAre() throws IOException {
    assertThat(write(GraphWriter.METIS, read("3 1\n1 2\n"))).isEqualTo("% METIS\n3 2\n2 3\n1\n1\n");
    assertThat(write(GraphWriter.DIMACS, read("3 1\n1 2\n")))
        .isEqualTo("p edge 3 2\ne 3 1\ne 1 2\n");
  }
}

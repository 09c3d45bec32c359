package dev.dormouse.graph;

import static dev.dormouse.model.Step.done;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.Dormouse;
import dev.dormouse.Outcome;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.write.GraphWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What edges and vertices carry, from a file to a node. */
class ValuesTest {
  @TempDir Path folder;

  private LoadedGraph read(String content, String value) throws IOException {
    return Settings.defaults()
        .with("input.edge-value", value)
        .load(Files.writeString(folder.resolve("g"), content.replace('~', '\n')).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Cost | a;b;cost~1;2;2,5",
        "3 | 1 2 2~1 2 3",
        "weight | 1 2 9~2 1 2.5",
        "w | 1 2 {'k': 1, 'w': 2.5}",
        "weight | 1 -- 2 2.5",
        "weight | p sp 2 1~a 1 2 2.5",
        "weight | % METIS~2 1 1~2 2.5~1 2.5",
        "weight | *Vertices 2~*Edges~1 2 2.5",
        "weight | ,a,b~a,0,2.5~b,2.5,0",
        "weight | %%MatrixMarket matrix coordinate real symmetric~2 2 1~2 1 2.5",
        "len | graph { edge [len=2.5] a -- b }",
        "weight | graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 2.5 ] ]",
        "km | {\"nodes\": [1, 2], \"links\": [{\"source\": 1, \"target\": 2, \"km\": 2.5}]}",
        "km | <graphml><key id='d' for='edge' attr.name='km'><default>2.5</default></key><graph><node"
            + " id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>",
        "km | <gexf><graph><attributes class='edge'><attribute id='0'"
            + " title='km'/></attributes><node id='a'/><node id='b'/><edge source='a'"
            + " target='b'><attvalues><attvalue for='0' value='2.5'/></attvalues></edge></graph></gexf>"
      })
  void everyFormatGivesItsValue(String name, String content) throws IOException {
    Graph graph = read(content, name).graph();
    assertThat(List.of(graph.weight(0, 0), graph.weight(1, 0))).containsOnly(2.5);
  }

  private static Map<String, OptionalDouble> values(Graph graph) {
    Map<String, OptionalDouble> all = new HashMap<>();
    IntStream.range(0, graph.vertices())
        .forEach(
            v ->
                graph
                    .neighbours(v)
                    .forEach(
                        w ->
                            all.put(
                                graph.id(v) + ">" + graph.id(w),
                                graph.value(v, graph.port(v, w)))));
    return all;
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.EnumSource(GraphWriter.class)
  void convertingKeepsTheValues(GraphWriter writer) throws IOException {
    Graph both = new GraphBuilder().edge(0, 1, 3).edge(1, 2, 7).build(4);
    Graph oneWay = new GraphBuilder().arc(0, 1, 0.25).arc(2, 1, 1e-7).build(3);
    for (Graph graph :
        writer == GraphWriter.METIS
            ? List.of(both)
            : List.of(both, oneWay, Graphs.shuffled(both, 3))) {
      StringWriter out = new StringWriter();
      writer.write(graph, out);
      assertThat(values(read(out.toString(), "weight").graph())).isEqualTo(values(graph));
    }
  }

  @Test
  void withoutValuesAWeightIsALengthOrSeeded() throws IOException {
    Path degrees = Files.writeString(folder.resolve("p.csv"), "id,lat,lon\na,0,0\nb,1,0");
    assertThat(
            Settings.defaults()
                .with("input.radius", "2e5")
                .load(degrees.toString())
                .graph()
                .weight(0, 0))
        .isCloseTo(111_195, within(1.0));
    Dormouse edge =
        Dormouse.on("path:n=2").set("engine", "sequential").algorithm(node -> done(node.weight(0)));
    List<Double> weights = edge.run().outputs(Double.class);
    assertThat(weights.get(0))
        .isEqualTo(weights.get(1))
        .isNotEqualTo(edge.seed(2).run().outputs(Double.class).get(0));
  }

  @Test
  void theInputsMayHaveTextAnIdColumnLastAndOneDecimalMark() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("in.csv"), "load;remark;volts;mote\n1.200;ok;2,9;1\n7;;3;0\n");
    Graph graph =
        Settings.defaults().with("input.inputs", table.toString()).load("path:n=2").graph();
    assertThat(graph.inputNames()).containsExactly("load", "volts");
    assertThat(List.of(graph.input(1, "load"), graph.input(1, "volts")))
        .containsExactly(1200.0, 2.9);
  }

  @Test
  void eachNodeReadsItsOwnRowOfTheInputs() throws IOException {
    Path table = Files.writeString(folder.resolve("in.csv"), "mote;charge\n1;0,5\n0;2\n9;1\n");
    Dormouse run =
        Dormouse.on(new GraphBuilder().edge(0, 1).build(2))
            .set("engine", "sequential")
            .set("input.inputs", table.toString());
    assertThat(run.algorithm(node -> done(node.input("charge"))).run().outputs(Double.class))
        .containsExactly(2.0, 0.5);
    assertThat(run.algorithm(node -> done(node.input("load"))).run().failure().orElseThrow())
        .contains("input load, which is no column");
    assertThat(Outcome.ofLine("inspect path:n=3 --inputs {}", table).err())
        .contains("the vertex '2' has no row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--radius 0.1 | a 0 0~b 5 5~c 9 9 | 3 of the 3 vertices are isolated",
        "--radius 40 | a 46.5 6.6~b 46.6 6.7~c 46.7 6.6 | every pair is joined",
        "--header no | Ann Bo~ann Cy | 'ann' and 'Ann' differ only in letter case",
        "--header no | caf\u00e9 x~cafe\u0301 x | or Unicode form",
        "--edge-value 3 | a b 1~a b 2 | repeated rows give their mean"
      })
  void whatLooksWrongIsNoted(String flag, String content, String note) throws IOException {
    Path file = Files.writeString(folder.resolve("g"), content.replace('~', '\n'));
    assertThat(Outcome.ofLine("run {} --engine sequential " + flag, file).out()).contains(note);
  }
}

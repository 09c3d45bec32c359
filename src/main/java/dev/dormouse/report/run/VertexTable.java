package dev.dormouse.report.run;

import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.code.OutputJson;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.write.GraphMlWriter;
import dev.dormouse.report.Column;
import dev.dormouse.report.Table;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What {@code --vertices} writes: a CSV row for each vertex. */
public final class VertexTable {
  private VertexTable() {}

  /** Writes the graph as GraphML, with the same results on its vertices. */
  public static void writeGraphMl(Result result, Writer out) throws IOException {
    List<GraphMlWriter.Column> columns = new ArrayList<>();
    if (result.misSize().isPresent()) {
      columns.add(
          new GraphMlWriter.Column(
              "in_mis", "boolean", vertex -> Boolean.toString(result.inMis(vertex))));
    }
    columns.add(
        new GraphMlWriter.Column(
            "awake_rounds", "long", vertex -> Long.toString(result.awakeRounds(vertex))));
    GraphMlWriter.write(result.input().graph(), columns, out);
  }

  /** Writes the table. {@code in_mis} is empty where the algorithm found no MIS. */
  public static void write(Result result, Writer out) {
    Graph graph = result.input().graph();
    List<Tally> tallies = result.execution().tallies();
    boolean hasMis = result.misSize().isPresent();
    IntToDoubleFunction joules = result.joules();
    BiFunction<String, Counter, Column<Integer>> counter =
        (name, counted) -> Column.ofCount(name, vertex -> tallies.get(vertex).get(counted));
    new Table<Integer>()
        .with(Column.ofText("vertex", graph::id))
        .with(
            Column.ofText(
                "in_mis", vertex -> hasMis ? Boolean.toString(result.inMis(vertex)) : null))
        .with(counter.apply("awake_rounds", Counter.AWAKE_ROUNDS))
        .with(counter.apply("last_round", Counter.LAST_ROUND))
        .with(counter.apply("sent", Counter.SENT))
        .with(counter.apply("delivered", Counter.DELIVERED))
        .with(counter.apply("lost", Counter.LOST))
        .with(
            Column.ofText(
                "output",
                vertex -> output(tallies.get(vertex), output -> output.value().toString())))
        .with(Column.ofText("label", vertex -> graph.label(vertex).orElse(null)))
        .with(Column.ofFigure("joules", vertex -> Optional.of(joules.applyAsDouble(vertex))))
        .with(Column.ofText("partner", vertex -> idOf(graph, result.report().partner(vertex))))
        .with(Column.ofText("head", vertex -> idOf(graph, head(result, vertex))))
        .with(
            Column.ofFigure("head_value", vertex -> linkValue(graph, vertex, head(result, vertex))))
        .with(
            Column.ofText(
                "value",
                vertex ->
                    output(
                        tallies.get(vertex), output -> OutputJson.of(output.value()).toString())))
        .with(Column.ofText("parent", vertex -> idOf(graph, result.report().parent(vertex))))
        .with(
            Column.ofText(
                "node_id",
                vertex -> Graphs.nodeId(graph, vertex).map(String::valueOf).orElse(null)))
        .writeCsv(IntStream.range(0, graph.vertices()).boxed(), out);
  }

  /** A vertex with no output has an empty cell. */
  private static String output(Tally tally, Function<Output<?>, String> words) {
    Output<?> output = tally.output();
    return output == null ? "" : words.apply(output);
  }

  private static String idOf(Graph graph, int vertex) {
    return vertex < 0 ? "" : graph.id(vertex);
  }

  /**
   * A member of the MIS is its own head. Any other vertex with an output has the member beside it
   * with the best link, or −1 if there is none.
   */
  private static int head(Result result, int vertex) {
    if (result.execution().tallies().get(vertex).output() == null) {
      return -1;
    }
    return result.inMis(vertex)
        ? vertex
        : Graphs.bestNeighbour(result.input().graph(), vertex, result::inMis);
  }

  /** The value or length of a vertex's link to its head. A random weight is neither. */
  private static Optional<Double> linkValue(Graph graph, int vertex, int head) {
    boolean known =
        head >= 0 && head != vertex && (graph.hasValues() || graph.positions().isPresent());
    return known ? Optional.of(graph.weight(vertex, graph.port(vertex, head))) : Optional.empty();
  }
}

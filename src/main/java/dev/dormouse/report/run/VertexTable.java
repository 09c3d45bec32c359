package dev.dormouse.report.run;

import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Output;
import dev.dormouse.engine.Tally;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.write.Csv;
import dev.dormouse.graph.write.GraphMlWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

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
  public static void write(Result result, Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.row(
        "vertex",
        "in_mis",
        "awake_rounds",
        "last_round",
        "sent",
        "delivered",
        "lost",
        "output",
        "label",
        "joules",
        "partner",
        "head");
    IntToDoubleFunction joules = result.joules();
    Graph graph = result.input().graph();
    boolean hasMis = result.misSize().isPresent();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      Tally tally = result.execution().tallies().get(vertex);
      Output<?> output = tally.output();
      csv.row(
          graph.id(vertex),
          hasMis ? Boolean.toString(result.inMis(vertex)) : "",
          Long.toString(tally.get(Counter.AWAKE_ROUNDS)),
          Long.toString(tally.get(Counter.LAST_ROUND)),
          Long.toString(tally.get(Counter.SENT)),
          Long.toString(tally.get(Counter.DELIVERED)),
          Long.toString(tally.get(Counter.LOST)),
          output == null ? "" : output.value().toString(),
          graph.label(vertex).orElse(""),
          Double.toString(joules.applyAsDouble(vertex)),
          idOf(graph, result.report().partner(vertex)),
          idOf(graph, output == null ? -1 : head(result, vertex)));
    }
  }

  /**
   * What a reader of the table must know, if the best link is picked by a value of unknown kind.
   */
  public static Optional<String> warning(Result result) {
    Graph graph = result.input().graph();
    return result.misSize().isPresent() && graph.hasValues() && !Graphs.hasDeliveries(graph)
        ? Optional.of(
            "The column head of --vertices takes the link of least value for the best, as suits a distance or a cost. For a value such as RSSI or LQI, that is the weakest link.")
        : Optional.empty();
  }

  private static String idOf(Graph graph, int vertex) {
    return vertex < 0 ? "" : graph.id(vertex);
  }

  /**
   * A member of the MIS is its own head. Any other vertex has the member beside it with the best
   * link, or −1 if there is none.
   */
  private static int head(Result result, int vertex) {
    Graph graph = result.input().graph();
    int sign = Graphs.hasDeliveries(graph) ? -1 : 1;
    return result.inMis(vertex)
        ? vertex
        : graph
            .neighbours(vertex)
            .filter(result::inMis)
            .sorted()
            .boxed()
            .min(
                Comparator.comparingDouble(
                    member -> sign * graph.weight(vertex, graph.port(vertex, member))))
            .orElse(-1);
  }
}

package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.run.ReplayCommand;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** What {@code --report} writes. Its size is bounded, however large the run. */
public final class RunPage {
  private static final int WHOLE_VERTICES = 2500;
  private static final int WHOLE_EDGES = 30_000;
  private static final int NEIGHBOURHOOD = 600;

  private static final int HISTOGRAM_BARS = 60;

  private RunPage() {}

  /** The vertices whose trace the page needs: all for a replay, and else the worst one. */
  public static BitSet verticesToTrace(Result result) {
    BitSet traced = new BitSet();
    worst(result).ifPresent(traced::set);
    if (hasReplay(result)) {
      traced.set(0, result.input().graph().vertices());
    }
    return traced;
  }

  private static boolean isDrawnWhole(Graph graph) {
    return graph.vertices() <= WHOLE_VERTICES && graph.edges() <= WHOLE_EDGES;
  }

  private static boolean hasReplay(Result result) {
    return isDrawnWhole(result.input().graph()) && Replay.fits(result);
  }

  private static OptionalInt worst(Result result) {
    long most = result.maxAwake();
    return IntStream.range(0, result.input().graph().vertices())
        .filter(vertex -> result.awakeRounds(vertex) == most)
        .findFirst();
  }

  /** Writes the page of a result, with the same run traced at {@link #verticesToTrace}. */
  public static void write(Result result, Result traced, TraceSpool events, Writer out)
      throws IOException {
    if (!traced.digest().equals(result.digest())) {
      throw new InputException(
          "The algorithm gave another result when it was run again for the report. It must take all its randomness from node.random(), and keep no state in fields.");
    }
    Graph graph = result.input().graph();
    ObjectNode data =
        JsonReport.versioned()
            .put("title", Keys.ALGORITHM.in(result.settings()) + " on " + result.input().source());
    data.put("valid", result.valid())
        .put("verdict", result.failure().orElse(TextReport.verdict(result)))
        .put("hasMis", result.misSize().isPresent());

    TextReport.of(result)
        .row("command", ReplayCommand.command(result.input().source(), result.settings()))
        .addTo(data.putArray("summary"));
    ArrayNode charts = data.putArray("charts").add(histogram(result));
    int worst = worst(result).orElse(-1);
    if (worst >= 0) {
      procedures(result, events, worst).ifPresent(charts::add);
    }
    int[] drawn =
        isDrawnWhole(graph) ? IntStream.range(0, graph.vertices()).toArray() : around(graph, worst);
    picture(result, drawn, data.put("whole", isDrawnWhole(graph)));
    if (hasReplay(result)) {
      Replay.add(result, events, data);
    }
    HtmlPage.write(
        "run",
        List.of("page", "layout", "picture", "timeline", "replay", "virtual-tree", "vertex", "run"),
        data,
        out);
  }

  private static String histogram(Result result) {
    long width = result.maxAwake() / HISTOGRAM_BARS + 1;
    int[] nodes = new int[(int) (result.maxAwake() / width) + 1];
    IntStream.range(0, result.input().graph().vertices())
        .forEach(vertex -> nodes[(int) (result.awakeRounds(vertex) / width)]++);
    List<Chart.Mark> bars =
        IntStream.range(0, nodes.length)
            .filter(bar -> nodes[bar] > 0)
            .mapToObj(bar -> new Chart.Mark("" + bar * width, nodes[bar]))
            .toList();
    return new Chart("Awake rounds", Quantity.of("nodes"), Map.of("", bars))
        .histogram(Quantity.of("rounds awake"), width);
  }

  private static Optional<String> procedures(Result result, TraceSpool events, int worst)
      throws IOException {
    Map<String, Integer> rounds = new LinkedHashMap<>();
    events.forEach(
        result,
        event -> {
          if (event.vertex() == worst && event.kind() == TraceEvent.Kind.WAKE) {
            String procedure = event.text().isEmpty() ? "the algorithm" : event.text();
            rounds.merge(procedure, 1, Integer::sum);
          }
        });
    List<Chart.Mark> bars =
        rounds.entrySet().stream()
            .map(bar -> new Chart.Mark(bar.getKey(), bar.getValue()))
            .toList();
    Quantity awake = Quantity.of("rounds awake at vertex " + result.input().graph().id(worst));
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chart("The worst node, by procedure", awake, Map.of("", bars)).groups());
  }

  private static int[] around(Graph graph, int centre) {
    IntArrayList found = IntArrayList.of(centre);
    IntSet seen = new IntOpenHashSet(found);
    for (int i = 0; i < found.size(); i++) {
      for (int port = 0;
          port < graph.degree(found.getInt(i)) && found.size() < NEIGHBOURHOOD;
          port++) {
        int next = graph.neighbour(found.getInt(i), port);
        if (seen.add(next)) {
          found.add(next);
        }
      }
    }
    return found.toIntArray();
  }

  private static void picture(Result result, int[] drawn, ObjectNode data) {
    Graph graph = result.input().graph();
    ArrayNode vertices = data.putArray("vertices");
    ArrayNode edges = data.putArray("edges");
    for (int i = 0; i < drawn.length; i++) {
      int vertex = drawn[i];
      ObjectNode node =
          vertices
              .addObject()
              .put("id", graph.id(vertex))
              .put("inMis", result.inMis(vertex))
              .put("awake", result.awakeRounds(vertex));
      Tally tally = result.execution().tallies().get(vertex);
      if (tally.get(Counter.CRASHED_IN) > 0) {
        node.put("crashed", true);
      }
      if (tally.output() != null) {
        node.put("output", StringUtils.abbreviate(String.valueOf(tally.output().value()), 200));
      }
      int parent = result.report().parent(vertex);
      if (parent >= 0) {
        node.put("parent", IntArrayList.wrap(drawn).indexOf(parent));
      }
      int partner = result.report().partner(vertex);
      if (partner >= 0) {
        node.put("partner", IntArrayList.wrap(drawn).indexOf(partner));
      }
      if (!result.report().role(vertex).isEmpty()) {
        node.put("role", result.report().role(vertex));
      }
      graph.label(vertex).ifPresent(label -> node.put("label", label));
      graph
          .positions()
          .ifPresent(
              places -> node.put("x", places.get(vertex, 0)).put("y", -places.get(vertex, 1)));
      for (int j = 0; j < i && edges.size() < WHOLE_EDGES; j++) {
        if (graph.port(vertex, drawn[j]) >= 0) {
          edges.addArray().add(j).add(i);
        }
      }
    }
  }
}

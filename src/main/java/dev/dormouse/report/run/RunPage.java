package dev.dormouse.report.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Failure;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.GraphPicture;
import dev.dormouse.report.HtmlPage;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.run.Run;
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

  private static boolean hasReplay(Result result) {
    return GraphPicture.isWhole(result.input().graph()) && Replay.fits(result);
  }

  private static OptionalInt worst(Result result) {
    long most = result.maxAwake();
    return IntStream.range(0, result.input().graph().vertices())
        .filter(vertex -> result.awakeRounds(vertex) == most)
        .findFirst();
  }

  /** Makes a run, and writes its page. This suits code that is not repeatable too. */
  public static void write(Run run, Writer out) throws IOException {
    try (Engine engine = new SequentialEngine();
        TraceSpool events = new TraceSpool(Progress.NONE)) {
      Result traced = run.on(engine, events, verticesToTrace(run.on(engine, Progress.NONE)));
      write(traced, traced, events, out);
    }
  }

  /** Writes the page of a result, with the same run traced at {@link #verticesToTrace}. */
  public static void write(Result result, Result traced, TraceSpool events, Writer out)
      throws IOException {
    if (!traced.digest().equals(result.digest())) {
      throw new InputException(
          "The algorithm gave another result when it was run again for the report."
              + " It must take all its randomness from node.random(), and keep no state in fields.");
    }
    Graph graph = result.input().graph();
    ObjectNode data =
        JsonReport.versioned()
            .put("title", Keys.ALGORITHM.in(result.settings()) + " on " + result.input().source());
    data.put(
        "cost",
        "The worst node was awake for %s of %s rounds, and the average node for %s."
            .formatted(
                Text.count(result.maxAwake()),
                Text.count(result.rounds()),
                Text.decimal(result.meanAwake())));
    data.put("valid", result.valid())
        .put(
            "verdict",
            result
                .failure()
                .map(
                    why ->
                        (result.damagedByFaults()
                                ? "The injected faults made the output wrong. "
                                : "")
                            + why)
                .orElse(RunText.verdict(result)))
        .put("hasMis", result.misSize().isPresent());

    RunText.of(result, true)
        .row("command", ReplayCommand.command(result.input().source(), result.settings()))
        .addTo(data.putArray("summary"));
    ArrayNode charts = data.putArray("charts").add(histogram(result));
    int worst = worst(result).orElse(-1);
    if (worst >= 0) {
      procedures(result, events, worst).ifPresent(charts::add);
    }
    List<Integer> witness = result.report().failure().map(Failure::vertices).orElse(List.of());
    GraphPicture picture = new GraphPicture(graph, witness.isEmpty() ? worst : witness.get(0));
    witness.stream()
        .mapToInt(picture::numberOf)
        .filter(drawn -> drawn >= 0)
        .forEach(data.putArray("witness")::add);
    picture.addTo(data, (node, vertex) -> describe(result, vertex, picture, node));
    if (hasReplay(result)) {
      Replay.add(result, events, data);
    }
    HtmlPage.write(
        "run/run",
        List.of(
            "page",
            "layout",
            "picture",
            "run/fates",
            "run/diagram",
            "run/replay",
            "run/virtual-tree",
            "run/vertex",
            "run/run"),
        data,
        out);
  }

  private static String histogram(Result result) {
    long width = result.maxAwake() / HISTOGRAM_BARS + 1;
    int[] nodes = new int[(int) (result.maxAwake() / width) + 1];
    result
        .awakeCounts()
        .forEach((rounds, count) -> nodes[(int) (rounds / width)] += count.intValue());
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

  private static void describe(Result result, int vertex, GraphPicture picture, ObjectNode node) {
    // As a text, since a script would round a large number.
    Graphs.nodeId(result.input().graph(), vertex)
        .ifPresent(id -> node.put("nodeId", id.toString()));
    node.put("inMis", result.inMis(vertex)).put("awake", result.awakeRounds(vertex));
    Tally tally = result.execution().tallies().get(vertex);
    if (tally.get(Counter.CRASHED_IN) > 0) {
      node.put("crashed", true);
    }
    if (tally.output() != null) {
      node.put("output", StringUtils.abbreviate(String.valueOf(tally.output().value()), 200));
    }
    CheckReport report = result.report();
    if (report.parent(vertex) >= 0) {
      node.put("parent", picture.numberOf(report.parent(vertex)));
    }
    if (report.partner(vertex) >= 0) {
      node.put("partner", picture.numberOf(report.partner(vertex)));
    }
    if (!report.role(vertex).isEmpty()) {
      node.put("role", report.role(vertex));
    }
  }
}

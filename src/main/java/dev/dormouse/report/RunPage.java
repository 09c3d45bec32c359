package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.run.ReplayCommand;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** What {@code --report} writes. Its size is bounded, however large the run. */
public final class RunPage {
  private static final int WHOLE_VERTICES = 2500;
  private static final int WHOLE_EDGES = 30_000;
  private static final int NEIGHBOURHOOD = 600;
  private static final int REPLAY_EVENTS = 1_000_000;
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
    return isDrawnWhole(result.input().graph())
        && result.sent() + result.execution().sum(Counter.AWAKE_ROUNDS) <= REPLAY_EVENTS;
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
            .put("title", result.settings().text("algorithm") + " on " + result.input().source());
    data.put("valid", result.valid())
        .put("verdict", result.failure().orElse(TextReport.verdict(result)))
        .put("hasMis", result.misSize().isPresent());
    ArrayNode summary = data.putArray("summary");
    TextReport.of(result)
        .row("command", ReplayCommand.command(result.input().source(), result.settings()))
        .rows()
        .forEach(row -> row.forEach(summary.addArray()::add));
    histogram(result, data.putArray("histogram"));
    int worst = worst(result).orElse(-1);
    if (worst >= 0) {
      procedures(result, events, worst, data.put("worst", graph.id(worst)).putObject("procedures"));
    }
    int[] drawn =
        isDrawnWhole(graph) ? IntStream.range(0, graph.vertices()).toArray() : around(graph, worst);
    picture(result, drawn, data.put("whole", isDrawnWhole(graph)));
    if (hasReplay(result)) {
      replay(result, events, data);
    }
    HtmlPage.write("run", List.of("charts", "picture", "replay", "run"), data, out);
  }

  /** Rows of the least and the most awake rounds in a bar, and its nodes. */
  private static void histogram(Result result, ArrayNode bars) {
    long width = result.maxAwake() / HISTOGRAM_BARS + 1;
    int[] nodes = new int[(int) (result.maxAwake() / width) + 1];
    IntStream.range(0, result.input().graph().vertices())
        .forEach(vertex -> nodes[(int) (result.awakeRounds(vertex) / width)]++);
    for (int bar = 0; bar < nodes.length; bar++) {
      bars.addArray().add(bar * width).add((bar + 1) * width - 1).add(nodes[bar]);
    }
  }

  private static void procedures(Result result, TraceSpool events, int worst, ObjectNode rounds)
      throws IOException {
    events.forEach(
        result,
        event -> {
          if (event.vertex() == worst && event.kind() == TraceEvent.Kind.WAKE) {
            String procedure = event.text().isEmpty() ? "the algorithm" : event.text();
            rounds.put(procedure, rounds.path(procedure).asLong() + 1);
          }
        });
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
      if (result.execution().tallies().get(vertex).get(Counter.CRASHED_IN) > 0) {
        node.put("crashed", true);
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

  /** A step for each non-empty round. Rounds and fragment IDs are text, as they may pass 2⁵³. */
  private static void replay(Result result, TraceSpool events, ObjectNode data) throws IOException {
    Graph graph = result.input().graph();
    ArrayNode steps = data.putArray("steps");
    events.forEach(
        result,
        event -> {
          int vertex = event.vertex();
          String round = Long.toString(event.round());
          ObjectNode step =
              steps.path(steps.size() - 1) instanceof ObjectNode last
                      && last.path("round").asText().equals(round)
                  ? last
                  : steps.addObject().put("round", round);
          switch (event.kind()) {
            case WAKE ->
                step.withObjectProperty("awake").withArrayProperty(event.text()).add(vertex);
            case DELIVER, LOSE, DROP, COLLIDE ->
                step.withArrayProperty(event.kind().name().toLowerCase(Locale.ROOT))
                    .add(graph.neighbour(vertex, event.port()))
                    .add(vertex);
            case CRASH -> step.withArrayProperty("crashed").add(vertex);
            case FINISH -> step.withArrayProperty("finished").add(vertex);
            case NOTE -> note(graph, vertex, event, step);
            case SEND -> {}
          }
        });
  }

  private static void note(Graph graph, int vertex, TraceEvent event, ObjectNode step) {
    if (event.text().equals("fragment")) {
      step.withArrayProperty("fragments").addArray().add(vertex).add(Long.toString(event.value()));
    } else if (event.text().equals("parent") && event.value() < graph.degree(vertex)) {
      step.withArrayProperty("parents")
          .addArray()
          .add(vertex)
          .add(event.value() < 0 ? -1 : graph.neighbour(vertex, (int) event.value()));
    }
  }
}

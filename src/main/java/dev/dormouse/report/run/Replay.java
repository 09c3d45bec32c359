package dev.dormouse.report.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * A run's events as a page needs them: a step for each non-empty round. Rounds, turns and IDs are
 * text, as they may pass 2⁵³.
 */
final class Replay {
  private static final int MOST_EVENTS = 1_000_000;
  private static final int MOST_TEXTS = 50_000;
  private static final int LONGEST_TEXT = 300;
  private static final String STAGE = TraceEvent.HINT + "stage ";
  private static final String TREE = TraceEvent.HINT + "tree ";

  private final Graph graph;
  private final Fates fates;
  private final ArrayNode steps;
  private final ArrayNode vertices;
  private final Map<String, Integer> texts = new LinkedHashMap<>();
  private final Map<Integer, String> stages = new HashMap<>();

  private Replay(Result result, ObjectNode data) {
    graph = result.input().graph();
    fates = new Fates(result);
    steps = data.putArray("steps");
    vertices = data.withArrayProperty("vertices");
  }

  static boolean fits(Result result) {
    return result.sent() + result.execution().sum(Counter.AWAKE_ROUNDS) <= MOST_EVENTS;
  }

  /** Adds the steps to a page that has all the vertices. */
  static void add(Result result, TraceSpool events, ObjectNode data) throws IOException {
    Replay replay = new Replay(result, data);
    events.forEach(result, replay::take);
    replay.texts.keySet().forEach(data.putArray("texts")::add);
  }

  private ObjectNode stepOf(TraceEvent event) {
    String round = Long.toString(event.round());
    return steps.path(steps.size() - 1) instanceof ObjectNode last
            && last.path("round").asText().equals(round)
        ? last
        : steps.addObject().put("round", round);
  }

  private void take(TraceEvent event) {
    int vertex = event.vertex();
    Optional<String> fate = fates.of(event);
    switch (event.kind()) {
      case WAKE -> wake(event);
      case DELIVER, LOSE, DROP, COLLIDE ->
          stepOf(event)
              .withObjectProperty("messages")
              .withArrayProperty(fate.orElseThrow())
              .addArray()
              .add(graph.neighbour(vertex, event.port()))
              .add(vertex)
              .add(numberOf(event.text()));
      case CRASH -> stepOf(event).withArrayProperty("crashed").add(vertex);
      case FINISH -> stepOf(event).withArrayProperty("finished").add(vertex);
      case NOTE -> note(event);
      case TEXT_NOTE -> {
        if (event.text().equals(TraceEvent.PRINT)) {
          remark(event, "printed: " + event.words());
        } else if (!event.isHint()) {
          remark(event, event.text() + " = " + event.words());
        }
      }
      case SEND -> {}
    }
  }

  private void remark(TraceEvent event, String text) {
    stepOf(event).withArrayProperty("notes").addArray().add(event.vertex()).add(numberOf(text));
  }

  /** A text's place in the table of texts, or −1 once that is full. */
  private int numberOf(String text) {
    String brief = StringUtils.abbreviate(text, LONGEST_TEXT);
    return texts.size() < MOST_TEXTS
        ? texts.computeIfAbsent(brief, key -> texts.size())
        : texts.getOrDefault(brief, -1);
  }

  private void wake(TraceEvent event) {
    ObjectNode step = stepOf(event);
    step.withObjectProperty("awake").withArrayProperty(event.text()).add(event.vertex());
    String stage = stages.get(event.vertex());
    if (stage != null && event.text().equals("construction")) {
      step.withObjectProperty("stages").put(stage, true);
    }
  }

  private void note(TraceEvent event) {
    int vertex = event.vertex();
    String name = event.text();
    if (!event.isHint()) {
      remark(event, name + " = " + event.value());
    }
    if (name.startsWith(STAGE)) {
      stages.put(vertex, "phase " + event.value() + ", " + name.substring(STAGE.length()));
    } else if (name.startsWith(TREE)) {
      ArrayNode trees = ((ObjectNode) vertices.get(vertex)).withArrayProperty("trees");
      ObjectNode tree =
          name.equals(TREE + "turns") || trees.isEmpty()
              ? trees.addObject()
              : (ObjectNode) trees.get(trees.size() - 1);
      tree.put(name.substring(TREE.length()), Long.toString(event.value()));
    } else if (name.equals("fragment")) {
      stepOf(event)
          .withArrayProperty("fragments")
          .addArray()
          .add(vertex)
          .add(Long.toString(event.value()));
    } else if (name.equals("parent") && event.value() < graph.degree(vertex)) {
      stepOf(event)
          .withArrayProperty("parents")
          .addArray()
          .add(vertex)
          .add(event.value() < 0 ? -1 : graph.neighbour(vertex, (int) event.value()));
    }
  }
}

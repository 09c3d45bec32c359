package dev.dormouse.report.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.report.JsonReport;
import dev.dormouse.run.ReplayCommand;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Optional;

/**
 * What {@code --trace} writes: JSON Lines, by round, then vertex. No line depends on the engine.
 */
public final class TraceFile {

  private TraceFile() {}

  /**
   * Writes a first line that describes the run, a line an event, and a last line with the verdict.
   */
  public static void write(Result result, TraceSpool events, Writer out) throws IOException {
    Settings settings = result.settings();
    out.write(
        JsonReport.versioned()
                .put("event", "start")
                .put("command", ReplayCommand.command(result.input().source(), settings))
            + "\n");
    try (JsonGenerator json = new JsonFactory().setRootValueSeparator("").createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      Fates fates = new Fates(result);
      events.forEach(result, event -> write(result.input().graph(), event, fates.of(event), json));
    }
    out.write(
        JsonNodeFactory.instance
                .objectNode()
                .put("event", "end")
                .put("valid", result.valid())
                .put("outputChecked", result.outputChecked())
                .put("failure", result.failure().orElse(null))
            + "\n");
  }

  private static void write(
      Graph graph, TraceEvent event, Optional<String> fate, JsonGenerator json) throws IOException {
    if (event.isHint()) {
      return;
    }
    int vertex = event.vertex();
    json.writeStartObject();
    json.writeNumberField("round", event.round());
    json.writeStringField("vertex", graph.id(vertex));
    json.writeStringField(
        "event", event.isNote() ? "note" : event.kind().name().toLowerCase(Locale.ROOT));
    if (event.port() >= 0) {
      json.writeNumberField("port", event.port());
      json.writeStringField(
          event.kind() == TraceEvent.Kind.SEND ? "to" : "from",
          graph.id(graph.neighbour(vertex, event.port())));
    }
    String field =
        switch (event.kind()) {
          case WAKE -> "procedure";
          case SEND, DELIVER, LOSE, DROP, COLLIDE -> "message";
          case NOTE, TEXT_NOTE -> "name";
          case FINISH -> "output";
          case CRASH -> "";
        };
    if (!field.isEmpty()) {
      json.writeStringField(field, event.text());
    }
    switch (event.kind()) {
      case SEND -> json.writeNumberField("bits", event.value());
      case NOTE -> json.writeNumberField("value", event.value());
      case TEXT_NOTE -> json.writeStringField("text", event.words());
      case LOSE -> json.writeStringField("why", fate.orElseThrow());
      default -> {}
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }
}

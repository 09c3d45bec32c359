package dev.dormouse.engine.node;

import dev.dormouse.engine.Prints;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.TraceEvent.Kind;
import dev.dormouse.model.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of one traced vertex that its engine has not yet taken. */
final class TraceRecorder {
  private final int vertex;
  private List<TraceEvent> events = new ArrayList<>();
  private String procedure = "";
  private long printedLines;

  TraceRecorder(int vertex) {
    this.vertex = vertex;
  }

  String procedure() {
    return procedure;
  }

  void enter(String name) {
    procedure = name;
  }

  void wake(long round, int degree, @Nullable Packet sends, int[] ports, Message[] heard) {
    add(round, Kind.WAKE, -1, procedure, 0);
    Packet.forEach(
        sends,
        degree,
        (port, packet) -> add(round, Kind.SEND, port, packet.message().toString(), packet.bits()));
    for (int i = 0; i < ports.length; i++) {
      add(round, Kind.DELIVER, ports[i], heard[i].toString(), 0);
    }
  }

  void add(long round, Kind kind, int port, String text, long value) {
    events.add(new TraceEvent(round, vertex, kind, port, text, value, ""));
  }

  void noteText(long round, String name, String words) {
    events.add(new TraceEvent(round, vertex, Kind.TEXT_NOTE, -1, name, 0, words));
  }

  /** Keeps a line that the node has printed, up to a limit. */
  void printed(long round, String line) {
    if (printedLines++ <= Prints.MOST_LINES) {
      noteText(
          round,
          TraceEvent.PRINT,
          printedLines > Prints.MOST_LINES ? "(its further lines are left out)" : line);
    }
  }

  List<TraceEvent> take() {
    List<TraceEvent> taken = events;
    events = new ArrayList<>();
    return taken;
  }
}

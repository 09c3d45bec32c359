package dev.dormouse.engine.node;

import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.TraceEvent.Kind;
import dev.dormouse.engine.code.Codecs;
import dev.dormouse.model.Exchange.Send;
import dev.dormouse.model.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events of one traced vertex. */
final class TraceRecorder {
  private final List<TraceEvent> events = new ArrayList<>();
  private String procedure = "";

  void enter(String name) {
    procedure = name;
  }

  void wake(long round, int degree, @Nullable Send sends, int[] ports, Message[] heard) {
    add(round, Kind.WAKE, -1, procedure, 0);
    Sends.forEach(
        sends,
        degree,
        (port, send) ->
            add(
                round,
                Kind.SEND,
                port,
                send.message().toString(),
                Codecs.measure(send.message()).bits()));
    for (int i = 0; i < ports.length; i++) {
      add(round, Kind.DELIVER, ports[i], heard[i].toString(), 0);
    }
  }

  void add(long round, Kind kind, int port, String text, long value) {
    events.add(new TraceEvent(round, kind, port, text, value));
  }

  /** Engines learn of losses at different times, so only the sorted events are the same on all. */
  List<TraceEvent> sorted() {
    return events.stream()
        .sorted(
            Comparator.comparingLong(TraceEvent::round)
                .thenComparing(TraceEvent::kind)
                .thenComparingInt(TraceEvent::port))
        .toList();
  }
}

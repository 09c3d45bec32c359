package dev.dormouse.engine;

import java.util.Comparator;

/**
 * One thing that happened at a vertex.
 *
 * @param round when
 * @param vertex where
 * @param kind what
 * @param port the port of a message, or −1
 * @param text the procedure, the message, the note's name or the output
 * @param value the bits of a message that is sent, or the note's value
 * @param words the text of a note that has one
 * @hidden
 */
public record TraceEvent(
    long round, int vertex, Kind kind, int port, String text, long value, String words) {
  /**
   * Engines learn of events at different times. A stable sort in this order gives the same on all.
   */
  public static final Comparator<TraceEvent> ORDER =
      Comparator.comparingLong(TraceEvent::round)
          .thenComparingInt(TraceEvent::vertex)
          .thenComparing(event -> event.isNote() ? Kind.NOTE : event.kind)
          .thenComparingInt(TraceEvent::port);

  /** Starts the name of a note that a bundled algorithm makes for the replay alone. */
  public static final String HINT = "dormouse.";

  /** The name of the note that holds a line which a node has printed. */
  public static final String PRINT = HINT + "print";

  /** Whether this is a note of either kind. Those keep the order in which the node made them. */
  public boolean isNote() {
    return kind == Kind.NOTE || kind == Kind.TEXT_NOTE;
  }

  /** Whether this is a note for the replay alone. Trace files leave them out. */
  public boolean isHint() {
    return isNote() && text.startsWith(HINT);
  }

  /**
   * In the order in which they happen within a round.
   *
   * @hidden
   */
  public enum Kind {
    WAKE,
    SEND,
    DELIVER,
    LOSE,
    DROP,
    COLLIDE,
    NOTE,
    TEXT_NOTE,
    FINISH,
    CRASH
  }
}

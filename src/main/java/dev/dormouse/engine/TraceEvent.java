package dev.dormouse.engine;

/**
 * One thing that happened at a vertex.
 *
 * @param round when
 * @param kind what
 * @param port the port of a message, or −1
 * @param text the procedure, the message, the note's name or the output
 * @param value the bits of a message that is sent, or the note's value
 */
public record TraceEvent(long round, Kind kind, int port, String text, long value) {
  /** In the order in which they happen within a round. */
  public enum Kind {
    WAKE,
    SEND,
    DELIVER,
    LOSE,
    NOTE,
    FINISH
  }
}

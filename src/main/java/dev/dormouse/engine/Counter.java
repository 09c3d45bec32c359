package dev.dormouse.engine;

import java.util.EnumSet;
import java.util.Set;

/** What the engine counts for each vertex. */
public enum Counter {
  /** Rounds awake. */
  AWAKE_ROUNDS,
  /** Awake rounds that do not directly follow another. */
  WAKE_UPS,
  /** The last round awake. */
  LAST_ROUND,
  /** Messages sent, one for each port. */
  SENT,
  /** Their bits. */
  SENT_BITS,
  /** The bits of the largest. */
  MAX_BITS,
  /** Messages sent, where one send to many ports counts once. */
  BROADCASTS,
  /** Their bits. */
  BROADCAST_BITS,
  /** Messages heard. */
  DELIVERED,
  /** Messages that were sent to the vertex and not heard. */
  LOST,
  /** The messages heard in the round in which the vertex heard most. */
  BUSIEST_MESSAGES,
  /** Their bits. */
  BUSIEST_BITS,
  /** The bits of all messages heard. */
  DELIVERED_BITS,
  /** Awake rounds in which the vertex listened, and heard no message. */
  SILENT_ROUNDS,
  /** The most rounds that it slept before waking. */
  LONGEST_SLEEP,
  /** The lost messages that a link dropped. */
  DROPPED,
  /** The lost messages that collided. */
  COLLIDED,
  /** The round in which the vertex crashed, or 0. */
  CRASHED_IN,
  /** The round in which it gave up, or 0. One that gives up at start-up has 1. */
  GAVE_UP_IN;

  /** The counters that a digest covers. Digests are promised, so no other may join them. */
  static Set<Counter> digested() {
    return EnumSet.range(AWAKE_ROUNDS, LOST);
  }
}

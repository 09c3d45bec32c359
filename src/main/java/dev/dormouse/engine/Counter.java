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
  /** Messages that came while the vertex slept, or after it had finished. */
  LOST,
  /** The messages heard in the round in which the vertex heard most. */
  BUSIEST_MESSAGES,
  /** Their bits. */
  BUSIEST_BITS;

  /** The counters that a digest covers. Digests are promised, so no other may join them. */
  static Set<Counter> digested() {
    return EnumSet.range(AWAKE_ROUNDS, LOST);
  }
}

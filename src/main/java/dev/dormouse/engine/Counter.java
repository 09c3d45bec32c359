package dev.dormouse.engine;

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
  LOST
}

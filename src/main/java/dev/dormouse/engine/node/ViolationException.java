package dev.dormouse.engine.node;

/** Thrown inside a node's turn, and caught at its end. */
final class ViolationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final long round;

  /** Whether a message is too large, which no fault explains. */
  final boolean ofSize;

  ViolationException(long round, String rule) {
    this(round, rule, false);
  }

  private ViolationException(long round, String rule, boolean ofSize) {
    super(rule);
    this.round = round;
    this.ofSize = ofSize;
  }

  static ViolationException ofSize(long round, String rule) {
    return new ViolationException(round, rule, true);
  }
}

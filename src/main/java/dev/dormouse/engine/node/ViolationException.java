package dev.dormouse.engine.node;

/** Thrown inside a node's turn, and caught at its end. */
final class ViolationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final long round;

  ViolationException(long round, String rule) {
    super(rule);
    this.round = round;
  }
}

package dev.dormouse.engine;

/** Thrown inside a node's turn, and caught at its end. */
final class BrokenRule extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final long round;

  BrokenRule(long round, String rule) {
    super(rule);
    this.round = round;
  }
}

package dev.dormouse.engine.node;

import dev.dormouse.engine.SourceLine;
import dev.dormouse.engine.Violation;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Thrown inside a node's turn, and caught at its end. */
final class ViolationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long round;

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

  /** The violation that anything thrown in a vertex's turn stands for. */
  static Violation describe(Throwable thrown, int vertex, long turn) {
    if (thrown instanceof ViolationException rule) {
      return new Violation(vertex, rule.round, String.valueOf(rule.getMessage()), "");
    }
    StringWriter stack = new StringWriter();
    thrown.printStackTrace(new PrintWriter(stack));
    return new Violation(
        vertex,
        turn,
        "it threw " + thrown + SourceLine.in(thrown.getStackTrace()),
        stack.toString());
  }
}

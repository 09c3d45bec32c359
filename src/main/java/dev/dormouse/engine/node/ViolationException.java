package dev.dormouse.engine.node;

import dev.dormouse.engine.SourceLine;
import dev.dormouse.engine.Violation;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Thrown inside a node's turn, and caught at its end. */
final class ViolationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long round;

  ViolationException(long round, String rule) {
    super(rule);
    this.round = round;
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

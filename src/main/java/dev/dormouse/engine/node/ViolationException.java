package dev.dormouse.engine.node;

import dev.dormouse.engine.ExitCall;
import dev.dormouse.engine.Violation;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Thrown while a node computes, and caught by its {@link NodeRunner}. */
final class ViolationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long round;

  ViolationException(long round, String rule) {
    super(rule);
    this.round = round;
  }

  /** The violation that anything thrown by a vertex in some round stands for. */
  static Violation describe(Throwable thrown, int vertex, long round) {
    if (thrown instanceof ViolationException rule) {
      return new Violation(vertex, rule.round, String.valueOf(rule.getMessage()), "");
    }
    StringWriter stack = new StringWriter();
    thrown.printStackTrace(new PrintWriter(stack));
    return new Violation(vertex, round, "it " + ExitCall.deed(thrown), stack.toString());
  }
}

package dev.dormouse.engine.node;

import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.UserFault;
import dev.dormouse.engine.Violation;

/** Thrown while a node computes, and caught by its {@link NodeRunner}. */
final class ViolationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long round;
  private final Kind kind;

  ViolationException(long round, String rule) {
    this(round, Kind.BROKE_A_RULE, rule);
  }

  ViolationException(long round, Kind kind, String rule) {
    super(rule);
    this.round = round;
    this.kind = kind;
  }

  /** The violation that anything thrown by a vertex of a job in some round stands for. */
  static Violation describe(Throwable thrown, Job job, int vertex, long round) {
    if (thrown instanceof ViolationException rule) {
      return new Violation(vertex, rule.round, rule.kind, String.valueOf(rule.getMessage()), "");
    }
    String rule = "it " + UserFault.describe(thrown, job.algorithm().getClass());
    return new Violation(vertex, round, UserFault.kindOf(thrown), rule, UserFault.trace(thrown));
  }
}

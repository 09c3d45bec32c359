package dev.dormouse.engine;

import java.math.BigInteger;

/**
 * One call of a node's random generator, as a whole number from a range. A fraction counts in its
 * smallest steps.
 *
 * @param least the range's first number
 * @param most its last
 * @hidden
 */
public record Draw(Kind kind, long least, long most, long value) {
  /**
   * What the node asked for.
   *
   * @hidden
   */
  public enum Kind {
    WHOLE,
    BOOLEAN,
    FLOAT,
    DOUBLE
  }

  /** Whether this draw could have given some value of some kind. */
  public boolean admits(Kind otherKind, long other) {
    return kind == otherKind && least <= other && other <= most;
  }

  /** How many values it could have given. */
  public BigInteger choices() {
    return BigInteger.valueOf(most).subtract(BigInteger.valueOf(least)).add(BigInteger.ONE);
  }

  /** The value as the node saw it. */
  public String text() {
    return switch (kind) {
      case WHOLE -> Long.toString(value);
      case BOOLEAN -> Boolean.toString(value == 1);
      case FLOAT -> Float.toString(value / (most + 1f));
      case DOUBLE -> Double.toString(value / (most + 1.0));
    };
  }
}

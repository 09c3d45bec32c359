package dev.dormouse.engine;

import dev.dormouse.ending.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A node broke a rule of the model.
 *
 * @param vertex its vertex
 * @param round the round that the rule was broken in
 * @param kind how the run ends for that
 * @param rule what the node did
 * @param stack the stack trace, if it threw
 */
public record Violation(int vertex, long round, Kind kind, String rule, String stack) {
  /** Of two violations found in one round, every engine reports that of the smaller vertex. */
  public static @Nullable Violation first(@Nullable Violation a, @Nullable Violation b) {
    return a == null || (b != null && b.vertex < a.vertex) ? b : a;
  }
}

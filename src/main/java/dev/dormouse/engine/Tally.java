package dev.dormouse.engine;

import org.jspecify.annotations.Nullable;

/** One vertex's output and counters, once its run is over. */
public interface Tally {
  /** The output, unless the node was halted or broke a rule. */
  @Nullable Output<?> output();

  /** One counter. */
  long get(Counter counter);

  /** Whether a fault stopped the node before it had an output. */
  default boolean failed() {
    return get(Counter.CRASHED_IN) > 0 || get(Counter.STRANDED_IN) > 0;
  }

  /** Takes over an array in the order of {@link Counter}. */
  static Tally of(@Nullable Output<?> output, long[] counters) {
    return new Tally() {
      @Override
      public @Nullable Output<?> output() {
        return output;
      }

      @Override
      @SuppressWarnings("EnumOrdinal") // The array is in that order.
      public long get(Counter counter) {
        return counters[counter.ordinal()];
      }
    };
  }
}

package dev.dormouse.engine;

import org.jspecify.annotations.Nullable;

/** One vertex's output and counters, once its run is over. */
public interface Tally {
  /** The output, unless the node crashed, gave up, was halted or broke a rule. */
  @Nullable Output<?> output();

  /** What the node has said beside that. */
  Remarks remarks();

  /** One counter. */
  long get(Counter counter);

  /** Whether the node crashed or gave up. */
  default boolean failed() {
    return get(Counter.CRASHED_IN) > 0 || get(Counter.GAVE_UP_IN) > 0;
  }

  /** Takes over an array in the order of {@link Counter}. */
  static Tally of(@Nullable Output<?> output, Remarks remarks, long[] counters) {
    return new Tally() {
      @Override
      public Remarks remarks() {
        return remarks;
      }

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

package dev.dormouse.engine;

import org.jspecify.annotations.Nullable;

/** One vertex's output and counters, once its run is over. */
public final class Tally {
  private final @Nullable Output<?> output;
  private final long[] counters;

  /** Takes over an array in the order of {@link Counter}. A halted node has no output. */
  public Tally(@Nullable Output<?> output, long[] counters) {
    this.output = output;
    this.counters = counters;
  }

  /** The output, unless the node was halted or broke a rule. */
  public @Nullable Output<?> output() {
    return output;
  }

  /** Whether a fault stopped the node before it had an output. */
  public boolean failed() {
    return get(Counter.CRASHED_IN) > 0 || get(Counter.STRANDED_IN) > 0;
  }

  /** One counter. */
  @SuppressWarnings("EnumOrdinal") // The array is in that order.
  public long get(Counter counter) {
    return counters[counter.ordinal()];
  }
}

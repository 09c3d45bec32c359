package dev.dormouse.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One vertex's output and counters, once its run is over. */
public final class Tally {
  private final @Nullable Output<?> output;
  private final long[] counters;
  private final List<TraceEvent> trace;

  /** Takes over an array in the order of {@link Counter}. A halted node has no output. */
  public Tally(@Nullable Output<?> output, long[] counters, List<TraceEvent> trace) {
    this.trace = trace;
    this.output = output;
    this.counters = counters;
  }

  /** The output, unless the node was halted or broke a rule. */
  public @Nullable Output<?> output() {
    return output;
  }

  /** The vertex's events in order, if it was traced. */
  public List<TraceEvent> trace() {
    return trace;
  }

  /** One counter. */
  @SuppressWarnings("EnumOrdinal") // The array is in that order.
  public long get(Counter counter) {
    return counters[counter.ordinal()];
  }
}

package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;
import dev.dormouse.model.Ports;
import dev.dormouse.model.Step;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Narrows the edges that leave a fragment to the lightest. A weight fills a message, so it travels
 * apart from its edge's name.
 */
final class Lightest {
  /** The broadcast shares the next procedure's first block. */
  static final int BLOCKS = 1;

  static final int AWAKE = 2 * Ldt.SWEEP_AWAKE;

  record Weight(double value) implements Message, Comparable<Weight> {
    @Override
    public int compareTo(Weight other) {
      return Double.compare(value, other.value);
    }
  }

  private Lightest() {}

  /** Ends with those of this node's ports that have the least weight in the whole fragment. */
  static Step<Ports> among(IntToDoubleFunction weights, Ldt tree, Ports outside, Block at) {
    IntFunction<Weight> weight = port -> new Weight(weights.applyAsDouble(port));
    return tree.upcastMin(
            at, Weight.class, outside.stream().mapToObj(weight).min(Comparator.naturalOrder()))
        .then(least -> tree.broadcast(at.plus(1), Weight.class, least))
        .map(least -> outside.filter(port -> least.equals(Optional.of(weight.apply(port)))));
  }
}

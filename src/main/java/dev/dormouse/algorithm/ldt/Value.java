package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;
import java.util.Optional;

/** A number in transit: an ID, a colour, a depth or a size. */
record Value(long get) implements Message, Comparable<Value> {
  static Optional<Value> of(long number) {
    return Optional.of(new Value(number));
  }

  @Override
  public int compareTo(Value other) {
    return Long.compare(get, other.get);
  }
}

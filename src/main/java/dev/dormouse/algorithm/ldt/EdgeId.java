package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;

/** An edge, named by the IDs of its ends in increasing order. */
record EdgeId(long low, long high) implements Message, Comparable<EdgeId> {
  @Override
  public int compareTo(EdgeId other) {
    return low != other.low ? Long.compare(low, other.low) : Long.compare(high, other.high);
  }
}

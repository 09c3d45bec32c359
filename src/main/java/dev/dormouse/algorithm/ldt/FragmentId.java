package dev.dormouse.algorithm.ldt;

import dev.dormouse.model.Message;

/** The ID of a fragment, which is that of its root. At first, each node is a fragment. */
record FragmentId(long id) implements Message, Comparable<FragmentId> {
  @Override
  public int compareTo(FragmentId other) {
    return Long.compare(id, other.id);
  }
}

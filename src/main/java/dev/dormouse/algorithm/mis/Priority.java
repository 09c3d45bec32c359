package dev.dormouse.algorithm.mis;

import dev.dormouse.model.Message;
import dev.dormouse.model.Node;

/** A random priority. The smaller one wins. */
record Priority(long value) implements Message {
  static long draw(Node node) {
    return node.random().nextLong(node.network().randomRange());
  }
}

package dev.dormouse.engine.actor;

import dev.dormouse.engine.node.Packet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Messages in transit, each stamped with its round and addressed to a port of a vertex. One for a
 * single vertex is an envelope. Whoever sends a bundle gives it up.
 */
public final class Bundle {
  /** For each message its receiver and its port, in one word. */
  private long[] labels;

  /**
   * The stamp of all messages. Most bundles hold only one round's mail, and keep no more than this.
   */
  private long commonRound;

  /** Each message's stamp, once they differ. */
  private long @Nullable [] rounds;

  private Packet[] messages;

  private int size;

  /** An empty bundle, with room for some messages before it must grow. */
  public Bundle(int capacity) {
    labels = new long[capacity];
    messages = new Packet[capacity];
  }

  /** Adds a message for the vertex with some index in its slice. */
  public void add(int receiver, long round, int port, Packet message) {
    if (size == messages.length) {
      messages = Arrays.copyOf(messages, 2 * size + 2);
      labels = Arrays.copyOf(labels, messages.length);
      rounds = rounds == null ? null : Arrays.copyOf(rounds, messages.length);
    }
    stamp(round);
    labels[size] = ((long) receiver << Integer.SIZE) | port;
    messages[size++] = message;
  }

  private void stamp(long round) {
    if (rounds == null && size == 0) {
      commonRound = round;
    } else if (rounds == null && round != commonRound) {
      rounds = new long[messages.length];
      Arrays.fill(rounds, commonRound);
    }
    if (rounds != null) {
      rounds[size] = round;
    }
  }

  /** Adds a message from another bundle, or from further on in this one. */
  void add(Bundle from, int index) {
    add(from.receiver(index), from.round(index), from.port(index), from.messages[index]);
  }

  /**
   * Starts over, and returns the old size. The old messages can be read until they are overwritten.
   */
  int rewind() {
    int old = size;
    size = 0;
    return old;
  }

  /** The same messages, in no more room than twice what they need. */
  Bundle trimmed() {
    if (2 * size >= messages.length) {
      return this;
    }
    Bundle small = new Bundle(size);
    for (int i = 0; i < size; i++) {
      small.add(this, i);
    }
    return small;
  }

  /** The number of messages. */
  public int size() {
    return size;
  }

  /** A message's receiver. */
  public int receiver(int index) {
    return (int) (labels[index] >> Integer.SIZE);
  }

  /** A message's stamp. */
  public long round(int index) {
    return rounds == null ? commonRound : rounds[index];
  }

  /** The port on which a message arrives. */
  public int port(int index) {
    return (int) labels[index];
  }

  /** A message. */
  public Packet packet(int index) {
    return messages[index];
  }
}

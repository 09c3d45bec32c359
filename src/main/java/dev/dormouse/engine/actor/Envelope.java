package dev.dormouse.engine.actor;

import dev.dormouse.model.Message;
import java.util.Arrays;

/**
 * Messages for one vertex, each stamped with its round and its port. Whoever sends an envelope
 * gives it up.
 */
final class Envelope {
  private long[] rounds;
  private int[] ports;
  private Message[] messages;
  private int size;

  Envelope(int capacity) {
    rounds = new long[capacity];
    ports = new int[capacity];
    messages = new Message[capacity];
  }

  Envelope add(long round, int port, Message message) {
    if (size == ports.length) {
      rounds = Arrays.copyOf(rounds, 2 * size + 1);
      ports = Arrays.copyOf(ports, 2 * size + 1);
      messages = Arrays.copyOf(messages, 2 * size + 1);
    }
    rounds[size] = round;
    ports[size] = port;
    messages[size++] = message;
    return this;
  }

  int size() {
    return size;
  }

  long round(int index) {
    return rounds[index];
  }

  int port(int index) {
    return ports[index];
  }

  Message message(int index) {
    return messages[index];
  }
}

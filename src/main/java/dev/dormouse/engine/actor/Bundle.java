package dev.dormouse.engine.actor;

import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Messages on their way from one slice to another. Whoever sends a bundle gives it up.
 *
 * <p>Each is stamped with its round, and addressed to a port of one of the receiving slice's
 * vertices.
 */
public final class Bundle {
  private final Envelope letters = new Envelope(4);
  private final IntArrayList receivers = new IntArrayList(4);

  /** Adds a message. */
  public void add(int receiver, long round, int port, Message message) {
    receivers.add(receiver);
    letters.add(round, port, message);
  }

  /** The number of messages. */
  public int size() {
    return letters.size();
  }

  /** A message's receiver, by its index in its slice. */
  public int receiver(int index) {
    return receivers.getInt(index);
  }

  /** A message's stamp. */
  public long round(int index) {
    return letters.round(index);
  }

  /** The port on which a message arrives. */
  public int port(int index) {
    return letters.port(index);
  }

  /** A message. */
  public Message message(int index) {
    return letters.message(index);
  }
}

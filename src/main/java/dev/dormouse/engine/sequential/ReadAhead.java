package dev.dormouse.engine.sequential;

import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntFunction;

/**
 * Brings the next few nodes and their messages into the cache, and changes nothing. These loops
 * wait for hundreds of objects at once, where each node would wait for its own few. At a million
 * vertices that saves 8% of a whole cold command on this engine.
 */
@SuppressWarnings("UnusedVariable") // What is stored in a field cannot be optimized away.
final class ReadAhead {
  private static final int NODES = 64;

  private final int[] senders;
  private final Packet[] packets;

  /** The JVM looks at a message's class to store it here. */
  private final Message[] messages;

  private long rounds;

  private final IntFunction<NodeRunner> nodes;
  private final Mailboxes mailboxes;

  ReadAhead(IntFunction<NodeRunner> nodes, Mailboxes mailboxes, int vertices) {
    senders = new int[16 * Math.min(NODES, vertices)];
    packets = new Packet[senders.length];
    messages = new Message[senders.length];
    this.nodes = nodes;
    this.mailboxes = mailboxes;
  }

  /** Called before each vertex of a round computes, with its place among those that are awake. */
  void before(int place, IntList due) {
    if (place % NODES == 0) {
      read(due.subList(place, Math.min(due.size(), place + NODES)));
    }
  }

  private void read(IntList vertices) {
    for (int i = 0, count = mailboxes.peek(vertices, senders, packets); i < count; i++) {
      messages[i] = packets[i].message();
    }
    for (int i = 0; i < vertices.size(); i++) {
      NodeRunner node = nodes.apply(vertices.getInt(i));
      rounds += node.nextRound() - node.lastRound();
    }
  }
}

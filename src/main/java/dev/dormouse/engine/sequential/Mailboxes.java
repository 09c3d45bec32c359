package dev.dormouse.engine.sequential;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Message;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one round. A sender leaves each at its own end of the edge, and the receiver
 * fetches it, since scattered reads cost far less than scattered writes.
 */
final class Mailboxes {
  /** Takes a message whose receiver sleeps. */
  interface Loss {
    void lose(int sender, int receiver, Message message);
  }

  private final Graph graph;
  private final int[] offsets;

  /** What each vertex sends. */
  private final @Nullable Packet[] sent;

  /**
   * The same for each port, of vertices that send several messages. It is made when one first does.
   */
  private @Nullable Packet[] atPort = {};

  private final int[] heardOn;
  private final Packet[] heard;

  // These are looked at for every message. As bits they stay in the cache.
  private final BitSet awake;
  private final BitSet hasMail;
  private final BitSet sending;
  private final BitSet usesPorts;

  Mailboxes(Graph graph) {
    this.graph = graph;
    offsets = Arcs.offsets(graph);
    heardOn = new int[graph.maxDegree()];
    heard = new Packet[heardOn.length];
    sent = new Packet[graph.vertices()];
    awake = bits();
    hasMail = bits();
    sending = bits();
    usesPorts = bits();
  }

  /** A bit beyond the last vertex stays set, or each clearing would search for the highest one. */
  private BitSet bits() {
    BitSet bits = new BitSet();
    bits.set(graph.vertices());
    return bits;
  }

  void wake(int vertex, @Nullable Packet sends) {
    awake.set(vertex);
    if (sends != null) {
      sent[vertex] = sends;
      sending.set(vertex);
      if (sends.ports() != null && sends.ports().size() < graph.degree(vertex)) {
        usesPorts.set(vertex);
      }
    }
  }

  /** Sends, once all who wake in this round have done so. */
  void send(int vertex, Loss loss) {
    if (!sending.get(vertex)) {
      return;
    }
    Packet sends = requireNonNull(sent[vertex]);
    if (!usesPorts.get(vertex)) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        reach(vertex, port, sends, loss);
      }
      return;
    }
    if (sends.next() != null && atPort.length == 0) {
      atPort = new Packet[offsets[sent.length]];
    }
    Packet.forEach(
        sends,
        graph.degree(vertex),
        (port, send) -> {
          if (sends.next() != null) {
            atPort[offsets[vertex] + port] = send;
          }
          reach(vertex, port, send, loss);
        });
  }

  private void reach(int sender, int port, Packet packet, Loss loss) {
    int receiver = graph.neighbour(sender, port);
    if (awake.get(receiver)) {
      hasMail.set(receiver);
    } else {
      loss.lose(sender, receiver, packet.message());
    }
  }

  /** Lists packets that some vertices may be about to hear, as many as fit, and counts them. */
  int peek(IntList vertices, int[] senders, Packet[] packets) {
    int count = 0;
    for (int i = 0; i < vertices.size(); i++) {
      int vertex = vertices.getInt(i);
      int ports = hasMail.get(vertex) ? Math.min(graph.degree(vertex), senders.length - count) : 0;
      for (int port = 0; port < ports; port++) {
        senders[count] = graph.neighbour(vertex, port);
        count += sending.get(senders[count]) ? 1 : 0;
      }
    }
    for (int i = 0; i < count; i++) {
      packets[i] = requireNonNull(sent[senders[i]]);
    }
    return count;
  }

  /** Plays a node's round, once all have sent. */
  void deliver(int vertex, NodeRunner node) {
    int count = 0;
    for (int port = 0, ports = hasMail.get(vertex) ? graph.degree(vertex) : 0;
        port < ports;
        port++) {
      int sender = graph.neighbour(vertex, port);
      Packet packet =
          !sending.get(sender)
              ? null
              : usesPorts.get(sender) ? onPort(sender, graph.port(sender, vertex)) : sent[sender];
      if (packet != null) {
        heardOn[count] = port;
        heard[count++] = packet;
      }
    }
    node.beginWake(heardOn, heard, count);
  }

  private @Nullable Packet onPort(int sender, int port) {
    Packet packet = requireNonNull(sent[sender]);
    if (packet.next() != null) {
      return atPort[offsets[sender] + port];
    }
    return requireNonNull(packet.ports()).contains(port) ? packet : null;
  }

  /** Clears a vertex's part of the round, once all have heard. */
  void sleep(int vertex) {
    if (usesPorts.get(vertex) && atPort.length > 0) {
      Arrays.fill(atPort, offsets[vertex], offsets[vertex + 1], null);
    }
    usesPorts.clear(vertex);
    awake.clear(vertex);
    sending.clear(vertex);
    sent[vertex] = null;
    hasMail.clear(vertex);
  }
}

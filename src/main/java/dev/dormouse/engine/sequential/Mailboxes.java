package dev.dormouse.engine.sequential;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.node.NodeRunner;
import dev.dormouse.engine.node.Packet;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Message;
import java.util.Arrays;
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
  private final int[] arriving;
  private final boolean[] awake;
  private final boolean[] usesPorts;

  Mailboxes(Graph graph) {
    this.graph = graph;
    offsets = Arcs.offsets(graph);
    heardOn = new int[graph.maxDegree()];
    heard = new Packet[heardOn.length];
    sent = new Packet[graph.vertices()];
    arriving = new int[graph.vertices()];
    awake = new boolean[graph.vertices()];
    usesPorts = new boolean[graph.vertices()];
  }

  void wake(int vertex) {
    awake[vertex] = true;
  }

  /** Sends, once all who wake in this round have done so. */
  void send(int vertex, @Nullable Packet sends, Loss loss) {
    if (sends == null) {
      return;
    }
    int first = offsets[vertex];
    int degree = offsets[vertex + 1] - first;
    boolean several = sends.next() != null;
    sent[vertex] = sends;
    usesPorts[vertex] = sends.ports() != null && sends.ports().size() < degree;
    if (several && atPort.length == 0) {
      atPort = new Packet[offsets[sent.length]];
    }
    Packet.forEach(
        sends,
        degree,
        (port, send) -> {
          int receiver = graph.neighbour(vertex, port);
          if (!awake[receiver]) {
            loss.lose(vertex, receiver, send.message());
            return;
          }
          arriving[receiver]++;
          if (several) {
            atPort[first + port] = send;
          }
        });
  }

  /** Plays a node's round, once all have sent. */
  void deliver(int vertex, NodeRunner node) {
    int count = arriving[vertex];
    for (int port = 0, found = 0; found < count; port++) {
      int sender = graph.neighbour(vertex, port);
      Packet packet = usesPorts[sender] ? onPort(sender, graph.port(sender, vertex)) : sent[sender];
      if (packet != null) {
        heardOn[found] = port;
        heard[found++] = packet;
      }
    }
    node.wake(heardOn, heard, count);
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
    if (usesPorts[vertex] && atPort.length > 0) {
      Arrays.fill(atPort, offsets[vertex], offsets[vertex + 1], null);
    }
    usesPorts[vertex] = false;
    awake[vertex] = false;
    sent[vertex] = null;
    arriving[vertex] = 0;
  }
}

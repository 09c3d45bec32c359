package dev.dormouse.engine.sequential;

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
    void lose(int receiver, int port, Message message);
  }

  private final int[] offsets;
  private final int[] neighbours;
  private final int[] farPorts;
  private final @Nullable Packet[] toAll;
  private final @Nullable Packet[] atPort;
  private final int[] heardOn;
  private final Packet[] heard;
  private final int[] arriving;
  private final boolean[] awake;
  private final boolean[] usesPorts;

  Mailboxes(Graph graph) {
    offsets = Arcs.offsets(graph);
    farPorts = Arcs.farPorts(graph);
    neighbours = Arcs.neighbours(graph);
    heardOn = new int[graph.maxDegree()];
    heard = new Packet[heardOn.length];
    toAll = new Packet[graph.vertices()];
    atPort = new Packet[neighbours.length];
    arriving = new int[graph.vertices()];
    awake = new boolean[graph.vertices()];
    usesPorts = new boolean[graph.vertices()];
  }

  void wake(int vertex) {
    awake[vertex] = true;
  }

  /** Packet, once all who wake in this round have done so. */
  void send(int vertex, @Nullable Packet sends, Loss loss) {
    if (sends == null) {
      return;
    }
    int first = offsets[vertex];
    int degree = offsets[vertex + 1] - first;
    boolean everywhere = sends.ports() == null || sends.ports().size() == degree;
    if (everywhere) {
      toAll[vertex] = sends;
    } else {
      usesPorts[vertex] = true;
    }
    Packet.forEach(
        sends,
        degree,
        (port, send) -> {
          int receiver = neighbours[first + port];
          if (!awake[receiver]) {
            loss.lose(receiver, farPorts[first + port], send.message());
            return;
          }
          arriving[receiver]++;
          if (!everywhere) {
            atPort[first + port] = send;
          }
        });
  }

  /** Plays a node's round, once all have sent. */
  void deliver(int vertex, NodeRunner node) {
    int count = arriving[vertex];
    for (int arc = offsets[vertex], found = 0; found < count; arc++) {
      int sender = neighbours[arc];
      Packet packet = usesPorts[sender] ? atPort[offsets[sender] + farPorts[arc]] : toAll[sender];
      if (packet != null) {
        heardOn[found] = arc - offsets[vertex];
        heard[found++] = packet;
      }
    }
    node.wake(heardOn, heard, count);
  }

  /** Clears a vertex's part of the round, once all have heard. */
  void sleep(int vertex) {
    if (usesPorts[vertex]) {
      Arrays.fill(atPort, offsets[vertex], offsets[vertex + 1], null);
      usesPorts[vertex] = false;
    }
    awake[vertex] = false;
    toAll[vertex] = null;
    arriving[vertex] = 0;
  }
}

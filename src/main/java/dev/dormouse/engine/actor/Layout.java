package dev.dormouse.engine.actor;

import dev.dormouse.engine.NodeData;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Graph;
import java.util.Arrays;

/**
 * Which vertex sits in which slice. Vertices are laid out in a row of seats, and each slice takes
 * an equal run of them.
 */
public final class Layout {
  private final Graph graph;
  private final NodeData data;
  private final int[] vertexAt;
  private final int[] seatOf;
  private final int[] offsets;
  private final int[] farPorts;
  private final int slices;
  private final int sliceSize;

  /** Seats the vertices in the given order. */
  public Layout(Graph graph, NodeData data, int[] order, int slices) {
    this.graph = graph;
    this.data = data;
    this.vertexAt = order;
    this.slices = slices;
    seatOf = new int[order.length];
    for (int seat = 0; seat < order.length; seat++) {
      seatOf[order[seat]] = seat;
    }
    offsets = Arcs.offsets(graph);
    farPorts = Arcs.farPorts(graph);
    sliceSize = sliceSize(order.length, slices);
  }

  /** The seats in each slice. */
  public static int sliceSize(int vertices, int slices) {
    return Math.max(1, (vertices + slices - 1) / slices);
  }

  /** How many slices keep some threads busy, without a slice of under a thousand vertices. */
  public static int slicesFor(int vertices, int threads) {
    return Math.max(1, Math.min(vertices / 1000, threads == 1 ? 1 : 2 * threads));
  }

  /** The number of slices. The last ones may be empty. */
  public int slices() {
    return slices;
  }

  /** The slice that holds a vertex. */
  public int sliceOf(int vertex) {
    return seatOf[vertex] / sliceSize;
  }

  /** All that one slice needs to know of the graph. */
  public SlicePlan plan(int slice) {
    int from = Math.min(vertexAt.length, slice * sliceSize);
    int[] vertices =
        Arrays.copyOfRange(vertexAt, from, Math.min(vertexAt.length, from + sliceSize));
    int[] starts = new int[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      starts[i + 1] = starts[i] + graph.degree(vertices[i]);
    }
    int[] seats = new int[starts[vertices.length]];
    int[] ports = new int[seats.length];
    for (int i = 0; i < vertices.length; i++) {
      int degree = graph.degree(vertices[i]);
      System.arraycopy(farPorts, offsets[vertices[i]], ports, starts[i], degree);
      for (int port = 0; port < degree; port++) {
        seats[starts[i] + port] = seatOf[graph.neighbour(vertices[i], port)];
      }
    }

    return new SlicePlan(
        slice, slices, sliceSize, vertices, data.of(vertices), starts, seats, ports);
  }
}

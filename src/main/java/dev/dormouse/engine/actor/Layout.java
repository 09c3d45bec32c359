package dev.dormouse.engine.actor;

import dev.dormouse.engine.NodeInputs;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Counts;
import dev.dormouse.graph.Graph;
import java.util.Arrays;

/**
 * Which vertex sits in which slice. The vertices are put in one order, in which a vertex's position
 * is called its <em>seat</em>. Each slice takes an equal range of seats.
 */
public final class Layout {
  private final Graph graph;
  private final NodeInputs data;
  private final int[] vertexAt;
  private final int[] seatOf;
  private final int[] offsets;
  private final Counts farPorts;
  private final int slices;
  private final int sliceSize;

  /** Seats the vertices in the given order. */
  public Layout(Graph graph, NodeInputs data, int[] order, int slices) {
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

  /** The number of vertices in a slice. */
  public int size(int slice) {
    return Math.max(0, Math.min(sliceSize, vertexAt.length - slice * sliceSize));
  }

  /** All that one slice needs to know of the graph. */
  public SlicePlan plan(int slice) {
    return plan(slice, 0, size(slice));
  }

  /** The same for a run of its vertices. */
  public SlicePlan plan(int slice, int from, int to) {
    int first = Math.min(vertexAt.length, slice * sliceSize);
    int[] vertices = Arrays.copyOfRange(vertexAt, first + from, first + to);
    int[] starts = new int[vertices.length + 1];
    for (int i = 0; i < vertices.length; i++) {
      starts[i + 1] = starts[i] + graph.degree(vertices[i]);
    }
    int[] seats = new int[starts[vertices.length]];
    Counts ports = new Counts(seats.length);
    for (int i = 0; i < vertices.length; i++) {
      int degree = graph.degree(vertices[i]);
      for (int port = 0; port < degree; port++) {
        ports.set(starts[i] + port, farPorts.get(offsets[vertices[i]] + port));
        seats[starts[i] + port] = seatOf[graph.neighbour(vertices[i], port)];
      }
    }

    return new SlicePlan(
        slice, slices, sliceSize, vertices, data.of(vertices), starts, seats, ports);
  }
}

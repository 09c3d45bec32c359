package dev.dormouse.engine.actor;

import dev.dormouse.engine.NodeInputs;
import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Counts;
import dev.dormouse.graph.Graph;
import java.util.Arrays;

/**
 * Which vertex is in which slice. The vertices are put in one order, in which a vertex's place is
 * its <em>index</em>. Each slice takes an equal range of indices.
 */
public final class Layout {
  private final Graph graph;
  private final NodeInputs data;
  private final int[] vertexAt;
  private final int[] indexOf;
  private final int[] offsets;
  private final Counts farPorts;
  private final int slices;
  private final int sliceSize;

  /** Deals the vertices to the slices, in the given order. */
  public Layout(Graph graph, NodeInputs data, int[] order, int slices) {
    this.graph = graph;
    this.data = data;
    this.vertexAt = order;
    this.slices = slices;
    indexOf = new int[order.length];
    for (int index = 0; index < order.length; index++) {
      indexOf[order[index]] = index;
    }
    offsets = Arcs.offsets(graph);
    farPorts = Arcs.farPorts(graph);
    sliceSize = sliceSize(order.length, slices);
  }

  /** The number of vertices in each slice. */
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
    int[] neighbours = new int[starts[vertices.length]];
    Counts ports = new Counts(neighbours.length);
    for (int i = 0; i < vertices.length; i++) {
      int degree = graph.degree(vertices[i]);
      for (int port = 0; port < degree; port++) {
        ports.set(starts[i] + port, farPorts.get(offsets[vertices[i]] + port));
        neighbours[starts[i] + port] = indexOf[graph.neighbour(vertices[i], port)];
      }
    }

    return new SlicePlan(
        slice, slices, sliceSize, vertices, data.of(vertices), starts, neighbours, ports);
  }
}

package dev.dormouse.graph;

/** The graph's edges as pairs of ports. Internal. */
public final class Arcs {
  private Arcs() {}

  /** For each vertex, the number of ports on all vertices before it; and the total, at the end. */
  public static int[] offsets(Graph graph) {
    int[] offsets = new int[graph.vertices() + 1];
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      offsets[vertex + 1] = offsets[vertex] + graph.degree(vertex);
    }
    return offsets;
  }

  /** For each port, in the order of {@link #offsets}, the vertex that it leads to. */
  public static int[] neighbours(Graph graph) {
    int[] neighbours = new int[2 * graph.edges()];
    for (int vertex = 0, arc = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        neighbours[arc++] = graph.neighbour(vertex, port);
      }
    }
    return neighbours;
  }

  /** For each port, in the order of {@link #offsets}, the port at the edge's other end. */
  public static Counts farPorts(Graph graph) {
    Counts far = new Counts(2 * graph.edges());
    int[] seen = new int[graph.vertices()];
    int arc = 0;
    // This loop meets each vertex's neighbours in ascending order.
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        int other = graph.neighbour(vertex, port);
        far.set(arc++, graph.portOfRank(other, seen[other]++));
      }
    }
    return far;
  }
}

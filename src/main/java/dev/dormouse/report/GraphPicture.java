package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The part of a graph that a page draws: all of it, or the vertices nearest to one. */
public final class GraphPicture {
  private static final int WHOLE_VERTICES = 2500;
  private static final int WHOLE_EDGES = 30_000;
  private static final int NEIGHBOURHOOD = 600;

  private final Graph graph;
  private final IntArrayList drawn;

  /** All of a small graph, or of a large one the vertices around a centre. */
  public GraphPicture(Graph graph, int centre) {
    this.graph = graph;
    drawn =
        isWhole(graph)
            ? IntArrayList.toList(IntStream.range(0, graph.vertices()))
            : around(graph, centre);
  }

  /** Whether a graph is small enough to be drawn whole. */
  public static boolean isWhole(Graph graph) {
    return graph.vertices() <= WHOLE_VERTICES && graph.edges() <= WHOLE_EDGES;
  }

  private static IntArrayList around(Graph graph, int centre) {
    IntArrayList found = IntArrayList.of(centre);
    IntSet seen = new IntOpenHashSet(found);
    for (int i = 0; i < found.size(); i++) {
      for (int port = 0;
          port < graph.degree(found.getInt(i)) && found.size() < NEIGHBOURHOOD;
          port++) {
        int next = graph.neighbour(found.getInt(i), port);
        if (seen.add(next)) {
          found.add(next);
        }
      }
    }
    return found;
  }

  /** A vertex's number on the page, or −1 if it is not drawn. */
  public int numberOf(int vertex) {
    return drawn.indexOf(vertex);
  }

  /**
   * Adds the vertices and the edges to a page's data. The caller adds what it knows of each vertex.
   */
  public void addTo(ObjectNode data, ObjIntConsumer<ObjectNode> details) {
    ArrayNode vertices = data.put("whole", isWhole(graph)).putArray("vertices");
    ArrayNode edges = data.putArray("edges");
    for (int i = 0; i < drawn.size(); i++) {
      int vertex = drawn.getInt(i);
      ObjectNode node = vertices.addObject().put("id", graph.id(vertex));
      graph.label(vertex).ifPresent(label -> node.put("label", label));
      graph
          .positions()
          .ifPresent(
              places -> node.put("x", places.get(vertex, 0)).put("y", -places.get(vertex, 1)));
      details.accept(node, vertex);
      for (int j = 0; j < i && edges.size() < WHOLE_EDGES; j++) {
        if (graph.port(vertex, drawn.getInt(j)) >= 0) {
          edges.addArray().add(j).add(i);
        }
      }
    }
  }
}

package dev.dormouse.engine.cluster;

import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * Shares vertices out so that neighbours tend to be together.
 *
 * <p>It takes the better of two rules over the breadth-first order. Cutting that order into bands
 * suits grids and geometric graphs. The linear deterministic greedy rule of Stanton and Kliot suits
 * the rest: a vertex goes to the part that holds most of its neighbours, weighted by the room left
 * there.
 */
final class Placement {
  private final Graph graph;
  private final int[] partOf;
  private final int[] room;
  private final int[] neighboursIn;

  private Placement(Graph graph, int parts, int seatsEach) {
    this.graph = graph;
    partOf = new int[graph.vertices()];
    Arrays.fill(partOf, -1);
    room = new int[parts];
    Arrays.setAll(
        room,
        part -> (int) Math.max(0, Math.min(seatsEach, graph.vertices() - (long) part * seatsEach)));
    neighboursIn = new int[parts];
  }

  /** The vertices in the order of their seats, where each part is a run of seats. */
  static int[] order(Graph graph, int parts, int seatsEach) {
    Placement placement = new Placement(graph, parts, seatsEach);
    int[] order = new int[graph.vertices()];
    int[] taken = new int[parts];
    int[] bands = breadthFirst(graph);
    int[] bandOf = new int[bands.length];
    for (int seat = 0; seat < bands.length; seat++) {
      int part = placement.place(bands[seat]);
      order[part * seatsEach + taken[part]++] = bands[seat];
      bandOf[bands[seat]] = seat / seatsEach;
    }
    return cut(graph, v -> bandOf[v]) < cut(graph, v -> placement.partOf[v]) ? bands : order;
  }

  private int place(int vertex) {
    Arrays.fill(neighboursIn, 0);
    for (int port = 0; port < graph.degree(vertex); port++) {
      int part = partOf[graph.neighbour(vertex, port)];
      if (part >= 0) {
        neighboursIn[part]++;
      }
    }
    int best = 0;
    for (int part = 1; part < room.length; part++) {
      long gain = (long) neighboursIn[part] * room[part] - (long) neighboursIn[best] * room[best];
      if (gain > 0 || (gain == 0 && room[part] > room[best])) {
        best = part;
      }
    }
    room[best]--;
    partOf[vertex] = best;
    return best;
  }

  private static int[] breadthFirst(Graph graph) {
    int[] queue = new int[graph.vertices()];
    BitSet seen = new BitSet();
    for (int head = 0, tail = 0, start = 0; head < queue.length; head++) {
      if (head == tail) {
        start = seen.nextClearBit(start);
        seen.set(start);
        queue[tail++] = start;
      }
      for (int port = 0; port < graph.degree(queue[head]); port++) {
        int next = graph.neighbour(queue[head], port);
        if (!seen.get(next)) {
          seen.set(next);
          queue[tail++] = next;
        }
      }
    }
    return queue;
  }

  /** The edges whose ends are in different parts. */
  static long cut(Graph graph, IntUnaryOperator partOf) {
    long ends = 0;
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        ends +=
            partOf.applyAsInt(vertex) == partOf.applyAsInt(graph.neighbour(vertex, port)) ? 0 : 1;
      }
    }
    return ends / 2;
  }
}

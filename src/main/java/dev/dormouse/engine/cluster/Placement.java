package dev.dormouse.engine.cluster;

import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;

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
  private long cut;

  private Placement(Graph graph, int parts, int partSize) {
    this.graph = graph;
    partOf = new int[graph.vertices()];
    Arrays.fill(partOf, -1);
    room = new int[parts];
    Arrays.setAll(
        room,
        part -> (int) Math.max(0, Math.min(partSize, graph.vertices() - (long) part * partSize)));
    neighboursIn = new int[parts];
  }

  /**
   * The outcome.
   *
   * @param order the vertices in the layout's order, where each part is an ascending run
   * @param cut the edges whose ends are in different parts
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Partition(int[] order, long cut) {}

  static Partition partition(Graph graph, int parts, int partSize) {
    Placement greedy = new Placement(graph, parts, partSize);
    int[] bands = breadthFirst(graph);
    int[] bandOf = new int[bands.length];
    for (int index = 0; index < bands.length; index++) {
      greedy.place(bands[index]);
      bandOf[bands[index]] = index / partSize;
    }
    long bandCut = cut(graph, bandOf);
    int[] partOf = bandCut < greedy.cut ? bandOf : greedy.partOf;
    int[] order = new int[partOf.length];
    int[] taken = new int[parts];
    for (int vertex = 0; vertex < order.length; vertex++) {
      order[partOf[vertex] * partSize + taken[partOf[vertex]]++] = vertex;
    }
    return new Partition(order, Math.min(bandCut, greedy.cut));
  }

  private void place(int vertex) {
    Arrays.fill(neighboursIn, 0);
    for (int port = 0; port < graph.degree(vertex); port++) {
      int part = partOf[graph.neighbour(vertex, port)];
      if (part >= 0) {
        neighboursIn[part]++;
        cut++;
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
    cut -= neighboursIn[best];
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

  static long cut(Graph graph, int[] partOf) {
    long ends = 0;
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        ends += partOf[vertex] == partOf[graph.neighbour(vertex, port)] ? 0 : 1;
      }
    }
    return ends / 2;
  }
}

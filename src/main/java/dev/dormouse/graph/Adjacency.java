package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts pairs of vertices into adjacency lists with no repeats.
 *
 * <p>Arcs are first dealt to buckets of vertices, and each bucket is then sorted alone. Both steps
 * stay in the cache, where dealing straight to the vertices would miss it for every arc.
 */
final class Adjacency {
  private final int[] offsets;
  private final int[] neighbours;
  private final int shift;

  /** Each arc's vertex, less its bucket's first. */
  private final char[] owners;

  private int kept;

  Adjacency(int vertices, List<IntArrayList> pairs, int arcs) {
    offsets = new int[vertices + 1];
    neighbours = new int[arcs];
    owners = new char[arcs];
    shift =
        Math.max(
            8, Math.min(Character.SIZE, Integer.SIZE - Integer.numberOfLeadingZeros(vertices) - 8));
    int[] ends = deal(pairs, (vertices >> shift) + 1);
    for (int bucket = 0; bucket < ends.length; bucket++) {
      int first = bucket << shift;
      sort(
          first,
          Math.min(1 << shift, vertices - first),
          bucket == 0 ? 0 : ends[bucket - 1],
          ends[bucket]);
    }
    offsets[vertices] = kept;
  }

  /** Returns where each bucket ends. */
  private int[] deal(List<IntArrayList> pairs, int buckets) {
    int[] next = new int[buckets];
    for (IntArrayList block : pairs) {
      for (int i = 0; i < block.size(); i++) {
        next[block.getInt(i) >> shift]++;
      }
    }
    countsToStarts(next);
    for (IntArrayList block : pairs) {
      int[] ends = block.elements();
      for (int i = 0; i < block.size(); i++) {
        int arc = next[ends[i] >> shift]++;
        owners[arc] = (char) (ends[i] & ((1 << shift) - 1));
        neighbours[arc] = ends[i ^ 1];
      }
    }
    return next;
  }

  private void sort(int firstVertex, int vertices, int from, int to) {
    int[] next = new int[vertices];
    for (int arc = from; arc < to; arc++) {
      next[owners[arc]]++;
    }
    countsToStarts(next);
    int[] lists = new int[to - from];
    for (int arc = from; arc < to; arc++) {
      lists[next[owners[arc]]++] = neighbours[arc];
    }
    for (int vertex = 0, start = 0; vertex < vertices; start = next[vertex++]) {
      Arrays.sort(lists, start, next[vertex]);
      offsets[firstVertex + vertex] = kept;
      for (int i = start; i < next[vertex]; i++) {
        if (i == start || lists[i] != lists[i - 1]) {
          neighbours[kept++] = lists[i];
        }
      }
    }
  }

  private static void countsToStarts(int[] counts) {
    for (int i = 0, total = 0; i < counts.length; i++) {
      total += counts[i];
      counts[i] = total - counts[i];
    }
  }

  /** Where each vertex's list starts, and where the last ends. */
  int[] offsets() {
    return offsets;
  }

  int[] neighbours() {
    return kept == neighbours.length ? neighbours : Arrays.copyOf(neighbours, kept);
  }
}

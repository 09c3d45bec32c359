package dev.dormouse.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Collects edges in any order, and drops direction, self-loops and repeats. */
public final class GraphBuilder {
  private static final int BLOCK = 1 << 16;

  // Blocks, because one growing array would briefly need two and a half times the room.
  private final List<int[]> blocks = new ArrayList<>();
  private int[] block = new int[0];
  private int used;
  private int pairs;
  private long selfLoops;
  private int largest = -1;
  private final Map<Integer, String> labels = new HashMap<>();
  private @Nullable Positions positions;

  /** Adds an edge between two vertices, which are numbered from 0. */
  public GraphBuilder edge(int from, int to) {
    if (from < 0 || to < 0) {
      throw new IllegalArgumentException("Vertices are numbered from 0: " + from + ", " + to);
    }
    largest = Math.max(largest, Math.max(from, to));
    if (from == to) {
      selfLoops++;
      return this;
    }
    if (used == block.length) {
      Limits.checkSize(
          0, pairs + 1L); // Here, so that an endless input is refused and does not fill the heap.
      block = new int[Math.min(BLOCK, Math.max(16, 2 * pairs))];
      blocks.add(block);
      used = 0;
    }
    block[used++] = from;
    block[used++] = to;
    pairs++;
    return this;
  }

  /** Gives a vertex a display name. */
  public GraphBuilder label(int vertex, String label) {
    labels.put(vertex, label);
    return this;
  }

  /** Gives the vertices their places. */
  public GraphBuilder positions(Positions places) {
    positions = places;
    return this;
  }

  /** How many of the edges so far joined a vertex to itself. */
  public long selfLoops() {
    return selfLoops;
  }

  /** How many other edges were added, with repeats. */
  public long pairs() {
    return pairs;
  }

  /** The graph on a number of vertices, each named by its number. */
  public Graph build(int vertices) {
    return build(vertices, Integer::toString);
  }

  /** The graph on a number of vertices, with what the input calls each. */
  public Graph build(int vertices, IntFunction<String> ids) {
    if (largest >= vertices) {
      throw new IllegalArgumentException(
          "Vertex " + largest + " is not among the " + vertices + " vertices.");
    }
    Limits.checkSize(vertices, pairs);
    int[] offsets = new int[vertices + 1];
    for (int[] ends : blocks) {
      for (int i = 0, length = length(ends); i < length; i++) {
        offsets[ends[i] + 1]++;
      }
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      offsets[vertex + 1] += offsets[vertex];
    }
    int[] neighbours = new int[2 * pairs];
    int[] next = Arrays.copyOf(offsets, vertices);
    for (int[] ends : blocks) {
      for (int i = 0, length = length(ends); i < length; i += 2) {
        neighbours[next[ends[i]]++] = ends[i + 1];
        neighbours[next[ends[i + 1]]++] = ends[i];
      }
    }
    return new Graph(
        offsets, sortAndDropRepeats(offsets, neighbours), ids, new HashMap<>(labels), positions);
  }

  private int length(int[] ends) {
    return ends == block ? used : ends.length;
  }

  private static int[] sortAndDropRepeats(int[] offsets, int[] neighbours) {
    int kept = 0;
    for (int vertex = 0; vertex + 1 < offsets.length; vertex++) {
      int start = offsets[vertex];
      int end = offsets[vertex + 1];
      Arrays.sort(neighbours, start, end);
      offsets[vertex] = kept;
      int last = -1;
      for (int arc = start; arc < end; arc++) {
        if (neighbours[arc] != last) {
          last = neighbours[arc];
          neighbours[kept++] = last;
        }
      }
    }
    offsets[offsets.length - 1] = kept;
    return kept == neighbours.length ? neighbours : Arrays.copyOf(neighbours, kept);
  }
}

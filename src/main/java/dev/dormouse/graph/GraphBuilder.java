package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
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
  private final GivenValues values = new GivenValues();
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

  /** Adds an edge with one value for both directions. If any edge has a value, all must. */
  public GraphBuilder edge(int from, int to, double value) {
    return edge(from, to, value, value);
  }

  /**
   * Adds an edge with a value for one direction. Several values for a direction give their mean.
   */
  public GraphBuilder arc(int from, int to, double value) {
    values.add(from, to, value);
    return edge(from, to);
  }

  /** Adds an edge with a value for each direction. */
  public GraphBuilder edge(int from, int to, double there, double back) {
    arc(from, to, there);
    if (from != to) {
      values.pairWithNext();
    }
    values.add(to, from, back);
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
    List<IntArrayList> ends =
        blocks.stream()
            .map(full -> IntArrayList.wrap(full, full == block ? used : full.length))
            .toList();
    Adjacency lists = new Adjacency(vertices, ends, 2 * pairs);
    return values.attachTo(
        new Graph(
            lists.offsets(),
            lists.neighbours(),
            null,
            new Attributes(
                ids, new HashMap<>(labels), positions, null, Sense.UNKNOWN, Map.of(), 0, null)));
  }

  GivenValues values() {
    return values;
  }

  /** The two ends of one of those, counted from 0. */
  int[] pair(long index) {
    long at = 2 * index;
    for (int[] ends : blocks) {
      if (at < ends.length) {
        return new int[] {ends[(int) at], ends[(int) at + 1]};
      }
      at -= ends.length;
    }
    throw new IndexOutOfBoundsException(index);
  }
}

package dev.dormouse.bench;

import dev.dormouse.graph.Arcs;
import dev.dormouse.graph.Counts;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.SplitMix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Luby's algorithm as bare loops over arrays, with the engines' random streams, so the same MIS.
 *
 * <p>{@link #withMessages} is the limit of an emulator: every message is put in a mailbox and
 * counted. {@link #withSharedMemory} emulates nothing, and reads its neighbours' state.
 */
final class ArrayLuby {
  /** What a run gives, for comparison with an engine's. */
  record Figures(int misSize, long sent, long delivered) {}

  private static final long NOTHING = -1;

  private final int n;
  private final int[] offsets;
  private final int[] neighbours;
  private final SplitMix[] random;
  private final long[] priority;
  private final boolean[] finished;
  private final long range;
  private int misSize;
  private long sent;
  private long delivered;

  private ArrayLuby(Graph graph, long seed, long range) {
    this.range = range;
    n = graph.vertices();
    offsets = Arcs.offsets(graph);
    neighbours = Arcs.neighbours(graph);
    random = new SplitMix[n];
    Arrays.setAll(random, vertex -> new SplitMix(seed, vertex));
    priority = new long[n];
    finished = new boolean[n];
  }

  static Figures withMessages(Graph graph, long seed, long range) {
    return new ArrayLuby(graph, seed, range).pass(Arcs.farPorts(graph));
  }

  static int withSharedMemory(Graph graph, long seed, long range) {
    return new ArrayLuby(graph, seed, range).peek();
  }

  private Figures pass(Counts farPorts) {
    long[] mailbox = new long[neighbours.length];
    Arrays.fill(mailbox, NOTHING);
    boolean[] closed = new boolean[neighbours.length];
    for (int[] live = IntStream.range(0, n).toArray(); live.length > 0; live = unfinished(live)) {
      for (int vertex : live) {
        priority[vertex] = random[vertex].nextLong(range);
        send(vertex, priority[vertex], mailbox, closed, farPorts);
      }
      IntArrayList winners = new IntArrayList();
      for (int vertex : live) {
        long least = Long.MAX_VALUE;
        for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
          closed[arc] = mailbox[arc] == NOTHING;
          least = closed[arc] ? least : Math.min(least, mailbox[arc]);
          mailbox[arc] = NOTHING;
        }
        if (priority[vertex] < least) {
          winners.add(vertex);
        }
      }
      winners.forEach(vertex -> send(vertex, 0, mailbox, closed, farPorts));
      winners.forEach(this::join);
      for (int vertex : live) {
        for (int arc = offsets[vertex]; arc < offsets[vertex + 1] && !finished[vertex]; arc++) {
          finished[vertex] = mailbox[arc] != NOTHING;
        }
      }
    }
    return new Figures(misSize, sent, delivered);
  }

  private void send(int vertex, long message, long[] mailbox, boolean[] closed, Counts farPorts) {
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (!closed[arc]) {
        sent++;
        if (!finished[neighbours[arc]]) {
          delivered++;
          mailbox[offsets[neighbours[arc]] + (int) farPorts.get(arc)] = message;
        }
      }
    }
  }

  private int peek() {
    for (int[] live = IntStream.range(0, n).toArray(); live.length > 0; live = unfinished(live)) {
      for (int vertex : live) {
        priority[vertex] = random[vertex].nextLong(range);
      }
      for (int winner : IntStream.of(live).filter(this::isLeast).toArray()) {
        join(winner);
        for (int arc = offsets[winner]; arc < offsets[winner + 1]; arc++) {
          finished[neighbours[arc]] = true;
        }
      }
    }
    return misSize;
  }

  private boolean isLeast(int vertex) {
    for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (!finished[neighbours[arc]] && priority[neighbours[arc]] <= priority[vertex]) {
        return false;
      }
    }
    return true;
  }

  private void join(int vertex) {
    finished[vertex] = true;
    misSize++;
  }

  private int[] unfinished(int[] vertices) {
    return IntStream.of(vertices).filter(vertex -> !finished[vertex]).toArray();
  }
}

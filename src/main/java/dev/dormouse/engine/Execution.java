package dev.dormouse.engine;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.graph.Counts;
import dev.dormouse.support.Hashes;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What happened in a run. */
public final class Execution {
  private static final int DIGEST_BLOCK = 4096;
  private static final List<Counter> DIGESTED = List.copyOf(Counter.digested());

  private final Tallies tallies;
  private final boolean finished;
  private final Optional<Violation> violation;
  private final Map<Counter, LongSummaryStatistics> totals = new EnumMap<>(Counter.class);

  /** Sums the counters, and checks that the engine has accounted for every message. */
  public Execution(Tallies tallies, Optional<Violation> violation) {
    this.tallies = tallies;
    this.violation = violation;
    for (Counter counter : Counter.values()) {
      totals.put(counter, tallies.column(counter).totals());
    }
    boolean allEnded = true;
    for (Tally tally : tallies) {
      allEnded &= !isRunning(tally);
    }
    finished = allEnded;
    long missing = sum(Counter.SENT) - sum(Counter.DELIVERED) - sum(Counter.LOST);
    if (missing != 0 && violation.isEmpty()) {
      throw new EngineException("Engine fault: sent − delivered − lost is " + missing + ".", null);
    }
  }

  /** Each vertex's output and counters. */
  public List<Tally> tallies() {
    return tallies;
  }

  /** The broken rule that ended the run, if one did. */
  public Optional<Violation> violation() {
    return violation;
  }

  /** A counter's sum over all vertices. */
  public long sum(Counter counter) {
    return requireNonNull(totals.get(counter)).getSum();
  }

  /** A counter's mean, or 0 if there is no vertex. */
  public double mean(Counter counter) {
    return requireNonNull(totals.get(counter)).getAverage();
  }

  /** A counter's largest value, or 0 if there is no vertex. */
  public long max(Counter counter) {
    return Math.max(0, requireNonNull(totals.get(counter)).getMax());
  }

  /**
   * Whether every vertex has an output, crashed or gave up. Otherwise the counters are those of a
   * part of a run.
   */
  public boolean finished() {
    return finished;
  }

  /** Whether a message was dropped or a vertex crashed. */
  public boolean faultsStruck() {
    return sum(Counter.DROPPED) > 0 || max(Counter.CRASHED_IN) > 0;
  }

  /** Whether some vertex crashed or gave up, and so has no output. */
  public boolean lacksOutputs() {
    return max(Counter.CRASHED_IN) + max(Counter.GAVE_UP_IN) > 0;
  }

  /** For each mark, the number of nodes that have it. */
  public SortedMap<String, Long> marks() {
    SortedMap<String, Long> counts = new TreeMap<>();
    tallies
        .remarks()
        .forEach(said -> said.marks().forEach(mark -> counts.merge(mark, 1L, Long::sum)));
    return counts;
  }

  /** For each value of a counter, the number of nodes that have it. */
  public SortedMap<Long, Long> histogram(Counter counter) {
    Long2LongOpenHashMap counts = new Long2LongOpenHashMap();
    tallies().forEach(tally -> counts.addTo(tally.get(counter), 1));
    return Collections.unmodifiableSortedMap(new TreeMap<>(counts));
  }

  /** The vertices whose counter is not 0. */
  public IntStream having(Counter counter) {
    return IntStream.range(0, max(counter) > 0 ? tallies.size() : 0)
        .filter(vertex -> tallies.get(vertex).get(counter) > 0);
  }

  /** The vertices that were still running when the run was cut short. */
  public int[] unfinished() {
    return IntStream.range(0, tallies.size()).filter(v -> isRunning(tallies.get(v))).toArray();
  }

  private static boolean isRunning(Tally tally) {
    return tally.output() == null && !tally.failed();
  }

  /** Every vertex's output, in a run that all finished. */
  public <T> List<T> outputs(Class<T> type) {
    return tallies.stream()
        .map(tally -> type.cast(requireNonNull(tally.output()).value()))
        .toList();
  }

  /** The first 128 bits of the SHA-256 of every vertex's encoded output and counters. */
  public String digest() {
    MessageDigest digest = Hashes.sha256();
    Counts[] columns = new Counts[DIGESTED.size()];
    Arrays.setAll(columns, i -> tallies.column(DIGESTED.get(i)));
    if (tallies.size() < DIGEST_BLOCK) {
      digest.update(encode(0, columns));
    } else {
      IntStream.rangeClosed(0, tallies.size() / DIGEST_BLOCK)
          .parallel()
          .mapToObj(block -> encode(block * DIGEST_BLOCK, columns))
          .forEachOrdered(digest::update);
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  private byte[] encode(int first, Counts[] columns) {
    BitWriter out = BitWriter.keeping();
    for (int vertex = first; vertex < Math.min(tallies.size(), first + DIGEST_BLOCK); vertex++) {
      for (Counts column : columns) {
        out.number(column.get(vertex));
      }
      Output<?> output = tallies.get(vertex).output();
      if (output != null) {
        output.write(out);
      }
      out.padToWord();
    }
    return out.toBytes();
  }
}

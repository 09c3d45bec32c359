package dev.dormouse.engine;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.code.BitWriter;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What happened in a run. */
public final class Execution {
  private final List<Tally> tallies;
  private final Optional<Violation> violation;
  private final Map<Counter, LongSummaryStatistics> totals = new EnumMap<>(Counter.class);

  /** Sums the counters, and checks that the engine has accounted for every message. */
  public Execution(List<Tally> tallies, Optional<Violation> violation) {
    this.tallies = tallies;
    this.violation = violation;
    Counter[] counters = Counter.values();
    LongSummaryStatistics[] sums = new LongSummaryStatistics[counters.length];
    Arrays.setAll(
        sums, i -> totals.computeIfAbsent(counters[i], counter -> new LongSummaryStatistics()));
    for (Tally tally : tallies) {
      for (int i = 0; i < sums.length; i++) {
        sums[i].accept(tally.get(counters[i]));
      }
    }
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
   * Whether every vertex has an output, or was stopped by a fault. Otherwise the counters are those
   * of a part of a run.
   */
  public boolean finished() {
    return tallies.stream().allMatch(tally -> tally.output() != null || tally.failed());
  }

  /** Whether some vertex was stopped by a fault. */
  public boolean hasGaps() {
    return max(Counter.CRASHED_IN) + max(Counter.STRANDED_IN) > 0;
  }

  /** The vertices whose counter is not 0. */
  public IntStream having(Counter counter) {
    return IntStream.range(0, tallies.size())
        .filter(vertex -> tallies.get(vertex).get(counter) > 0);
  }

  /** The vertices that were still running when the run was cut short. */
  public int[] unfinished() {
    return IntStream.range(0, tallies.size())
        .filter(v -> tallies.get(v).output() == null && !tallies.get(v).failed())
        .toArray();
  }

  /** Every vertex's output, in a run that all finished. */
  public <T> List<T> outputs(Class<T> type) {
    return tallies.stream()
        .map(tally -> type.cast(requireNonNull(tally.output()).value()))
        .toList();
  }

  /** The first 128 bits of the SHA-256 of every vertex's encoded output and counters. */
  public String digest() {
    MessageDigest digest = sha256();
    Counter[] counters = Counter.digested().toArray(Counter[]::new);
    for (Tally tally : tallies) {
      BitWriter out = BitWriter.keeping();
      for (Counter counter : counters) {
        out.number(tally.get(counter));
      }
      Output<?> output = tally.output();
      if (output != null) {
        output.write(out);
      }
      digest.update(out.toBytes());
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  /** A fresh SHA-256. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256.", e);
    }
  }
}

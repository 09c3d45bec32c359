package dev.dormouse.engine;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.code.BitWriter;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What happened in a run.
 *
 * @param tallies each vertex's output and counters
 * @param violation the broken rule that ended the run, if one did
 */
public record Execution(List<Tally> tallies, Optional<Violation> violation) {
  /** Checks that the engine has accounted for every message. */
  public Execution {
    long missing = 0;
    for (Tally tally : tallies) {
      missing += tally.get(Counter.SENT) - tally.get(Counter.DELIVERED) - tally.get(Counter.LOST);
    }
    if (missing != 0 && violation.isEmpty()) {
      throw new EngineException("Engine fault: sent − delivered − lost is " + missing + ".", null);
    }
  }

  /** One counter, over all vertices. */
  public LongSummaryStatistics over(Counter counter) {
    return tallies.stream().mapToLong(tally -> tally.get(counter)).summaryStatistics();
  }

  /** A counter's largest value, or 0 if there is no vertex. */
  public long max(Counter counter) {
    return Math.max(0, over(counter).getMax());
  }

  /** The vertices that have no output. */
  public int[] unfinished() {
    return IntStream.range(0, tallies.size())
        .filter(v -> tallies.get(v).output() == null)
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
    Counter[] counters = Counter.values();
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

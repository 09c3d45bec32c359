package dev.dormouse.engine;

import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * All that fixes a run, apart from the graph and the IDs.
 *
 * @param algorithm what every node runs
 * @param bundled the algorithms that it may ask for by name
 * @param network what every node knows
 * @param degreeBound Δ, for an algorithm that asks for it
 * @param environment the channel and its faults
 * @param seed the source of every node's random stream
 * @param tie a draw of two nodes that does not just follow their streams
 * @param roundLimit a node is halted before it wakes in a later round
 * @param awakeLimit a node is halted before it is awake more often
 * @param traced the vertices whose events are recorded; nobody changes it
 * @param watch present for a user's code, which is watched for endless loops, and whose messages
 *     get further checks
 * @param spec makes a text from which another JVM builds the same job
 * @hidden
 */
public record Job(
    Algorithm<?> algorithm,
    Library bundled,
    Network network,
    int degreeBound,
    Environment environment,
    long seed,
    Tie tie,
    long roundLimit,
    long awakeLimit,
    BitSet traced,
    Optional<Watchdog> watch,
    Supplier<String> spec) {
  /**
   * Finds algorithms by name.
   *
   * @hidden
   */
  public interface Library {
    /**
     * Throws {@code InputException} if there is none of that name and output, or it cannot be made
     * for this job.
     */
    <T> Algorithm<T> find(String name, Class<T> output);
  }

  /** Tells the algorithm that an engine has finished with its nodes. */
  public void endRun() {
    if (algorithm instanceof Remote remote) {
      remote.endRun();
    }
  }

  /** What runs the algorithm, unless that is this JVM. */
  public Optional<String> runtime() {
    return algorithm instanceof Remote remote ? Optional.of(remote.runtime()) : Optional.empty();
  }

  /** A job for this JVM, with no limit and no trace. */
  public Job(Algorithm<?> algorithm, Library bundled, Network network, long seed) {
    this(
        algorithm,
        bundled,
        network,
        (int) Math.min(Integer.MAX_VALUE, network.sizeBound() - 1),
        algorithm.channels().stream().sorted().findFirst().map(Environment::ideal).orElseThrow(),
        seed,
        Tie.NONE,
        Long.MAX_VALUE,
        Long.MAX_VALUE,
        new BitSet(),
        Optional.of(new Watchdog(Duration.ofDays(1), algorithm.getClass())),
        () -> "");
  }
}

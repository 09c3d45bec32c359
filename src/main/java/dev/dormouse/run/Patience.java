package dev.dormouse.run;

import dev.dormouse.graph.Distances;
import dev.dormouse.graph.Graph;
import java.time.Duration;

/**
 * How long a run waits for code that may never end, unless the user has set a limit.
 *
 * @param awakeRounds for any one node
 * @param turnTime for what a node computes between two of those
 */
record Patience(long awakeRounds, Duration turnTime) {
  /** Awake rounds of all nodes together that take seconds. */
  private static final long BRIEF = 5_000_000;

  /** Those that take about a minute. */
  private static final long LONG = 60_000_000;

  /**
   * News must cross a graph, so a node gets about four times its diameter, if that is affordable.
   */
  static Patience on(Graph graph, Duration turnTime) {
    long n = Math.max(1, graph.vertices());
    long usual = Math.max(1000, Math.min(100_000, BRIEF / n));
    long most = Math.min(4 * n, LONG / n);
    return new Patience(
        most <= usual ? usual : Math.max(usual, Math.min(most, 4L * Distances.longestFound(graph))),
        turnTime);
  }
}

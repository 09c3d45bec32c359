package dev.dormouse.study.lemmas;

import dev.dormouse.algorithm.sieve.Sieve;
import dev.dormouse.algorithm.sieve.Stages;
import dev.dormouse.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures the two claims by which the sieve leaves few nodes. A node is live until it or a
 * neighbour joins, and waiting until its turn.
 */
final class SieveClaims {
  private final Graph graph;
  private final Stages stages;
  private final long[] turn;

  /** The turn in which a node or a neighbour joins. At its start, the node is still live. */
  private final long[] liveUntil;

  SieveClaims(Graph graph, Stages stages, List<Sieve.Sifted> outputs) {
    this.graph = graph;
    this.stages = stages;
    turn = outputs.stream().mapToLong(Sieve.Sifted::turn).toArray();
    liveUntil = new long[turn.length];
    Arrays.setAll(
        liveUntil,
        vertex ->
            IntStream.concat(IntStream.of(vertex), graph.neighbours(vertex))
                .filter(other -> outputs.get(other).fate() == Sieve.Fate.IN)
                .mapToLong(other -> turn[other])
                .min()
                .orElse(Long.MAX_VALUE));
  }

  /** A stage whose bound is over the graph's largest degree cannot break (a), and is left out. */
  void addTo(Findings findings) {
    for (int stage = 0; stage <= stages.count(); stage++) {
      long first = stages.firstTurn(stage);
      if (stages.degreeBound(stage) < graph.maxDegree()) {
        findings.add(
            "sieve-mis (a): live, waiting neighbours",
            stage < stages.count() ? "stage " + stage : "the last turn",
            mostNeighbours(
                (node, other) ->
                    Math.min(liveUntil[node], Math.min(liveUntil[other], turn[other])) >= first),
            0,
            stages.degreeBound(stage));
      }
    }
    findings.add(
        "sieve-mis (b): neighbours whose turn a node outlived",
        "all turns",
        mostNeighbours(
            (node, other) -> liveUntil[other] >= turn[other] && liveUntil[node] > turn[other]),
        0,
        stages.leftDegreeBound() - 1.0);
  }

  private double mostNeighbours(Graph.EdgeTest counted) {
    return IntStream.range(0, graph.vertices())
        .mapToDouble(
            node ->
                (double) graph.neighbours(node).filter(other -> counted.test(node, other)).count())
        .max()
        .orElse(0);
  }
}

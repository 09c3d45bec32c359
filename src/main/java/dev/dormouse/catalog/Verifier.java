package dev.dormouse.catalog;

import dev.dormouse.check.CheckReport;
import dev.dormouse.engine.Execution;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Algorithm;
import java.util.function.IntToLongFunction;

/** Hands one kind of output to the checks that suit it. */
public interface Verifier {
  /** What an algorithm computes. */
  enum Problem {
    MIS,
    TREE,
    WEIGHTED_TREE,
    COLOURING,
    /** Only its outputs will tell. */
    UNKNOWN
  }

  /**
   * A run in which every node finished.
   *
   * @param graph its graph
   * @param ids the IDs that were handed out
   * @param algorithm what the nodes ran
   * @param execution what they gave
   */
  record Finished(
      Graph graph, IntToLongFunction ids, Algorithm<?> algorithm, Execution execution) {}

  /** The problem whose solutions this verifies. */
  Problem problem();

  /** Makes the checks. */
  CheckReport verify(Finished run);
}

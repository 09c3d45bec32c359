package dev.dormouse.experiment;

import dev.dormouse.engine.Execution;
import dev.dormouse.graph.Graph;
import dev.dormouse.model.Algorithm;
import java.util.function.IntToLongFunction;

/** Hands one kind of output to the checks that suit it. */
@FunctionalInterface
interface Judge {
  /**
   * A run in which every node finished.
   *
   * @param graph its graph
   * @param ids the IDs that were handed out
   * @param algorithm what the nodes ran
   * @param execution what they gave
   */
  record Case(Graph graph, IntToLongFunction ids, Algorithm<?> algorithm, Execution execution) {}

  Judgement judge(Case run);
}

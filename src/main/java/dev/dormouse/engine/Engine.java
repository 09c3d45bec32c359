package dev.dormouse.engine;

import dev.dormouse.graph.Graph;
import java.util.function.IntToLongFunction;

/** Runs any algorithm on any graph. All engines give the same execution. */
public interface Engine extends AutoCloseable {
  /** Runs a job to its end, or to the end of the first round in which a node breaks a rule. */
  Execution run(Graph graph, IntToLongFunction ids, Job job, Progress progress);

  @Override
  default void close() {}
}

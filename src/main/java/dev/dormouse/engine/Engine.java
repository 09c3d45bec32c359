package dev.dormouse.engine;

import dev.dormouse.graph.Graph;
import java.util.Map;
import java.util.Optional;

/** Runs any algorithm on any graph. All engines give the same execution. */
public interface Engine extends AutoCloseable {
  /** Runs a job to its end, or to the end of the first round in which a node breaks a rule. */
  Execution run(Graph graph, NodeInputs data, Job job, Progress progress);

  /** Gets ready for a job, outside the time that the run is charged. */
  default void prepare(Job job) {}

  /** How this engine's actors would pass messages on a graph, if it has actors. */
  default Optional<Delivery> delivery(Graph graph) {
    return Optional.empty();
  }

  /** Figures about the last run that are the engine's own, and no part of the result. */
  default Map<String, Long> statistics() {
    return Map.of();
  }

  @Override
  default void close() {}
}

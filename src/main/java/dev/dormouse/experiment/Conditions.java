package dev.dormouse.experiment;

import dev.dormouse.check.CheckReport;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.graph.LoadedGraph;
import java.util.Map;
import java.util.Optional;

/**
 * What was fixed before a run began. Internal, and the only way to make a {@link Result}.
 *
 * @param input the graph
 * @param settings as they were given
 * @param resolved the values that {@code auto} stood for
 * @param job what the engine is given
 * @param radio the profile that turns counters into joules
 */
public record Conditions(
    LoadedGraph input, Settings settings, Map<String, Long> resolved, Job job, Radio radio) {
  /** The result of a run under these conditions, with the engine's own figures. */
  public Result result(
      Execution execution,
      CheckReport report,
      double seconds,
      Optional<Delivery> delivery,
      Map<String, Long> cluster) {
    return new Result(this, execution, report, seconds, delivery, cluster);
  }
}

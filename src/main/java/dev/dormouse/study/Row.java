package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import java.util.Map;

/**
 * What a study keeps of one run. Internal.
 *
 * @param failure why the run is not valid, or an empty text
 * @param digest empty if the run gave no result, as when memory or an input was lacking
 */
public record Row(
    Task task, Standing standing, String failure, String digest, Map<Metric, Number> figures) {
  static Row of(Task task, Result result) {
    return new Row(
        task, Standing.of(result), result.failure().orElse(""), result.digest(), Metric.of(result));
  }

  /** That of a run that gave no result. */
  public static Row failed(Task task, String why) {
    return new Row(task, Standing.FAILED, why, "", Map.of());
  }
}

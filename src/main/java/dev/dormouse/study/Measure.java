package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import java.util.function.ToDoubleFunction;
import org.apache.commons.text.CaseUtils;

/** The figures by which runs are compared. Internal. */
public enum Measure {
  AWAKE_MAX("worst awake", result -> (double) result.maxAwake()),
  AWAKE_MEAN("mean awake", Result::meanAwake),
  ROUNDS("rounds", result -> (double) result.rounds()),
  MESSAGES("messages", result -> (double) result.sent()),
  JOULES_MAX("worst joules", result -> result.energy().worst().total()),
  JOULES_MEAN("mean joules", result -> result.energy().mean().total()),
  MIS_SIZE("MIS size", result -> result.misSize().orElse(0));

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold nothing.
  private final ToDoubleFunction<Result> reader;

  Measure(String title, ToDoubleFunction<Result> reader) {
    this.title = title;
    this.reader = reader;
  }

  /** The name for people. */
  public String title() {
    return title;
  }

  /** The name in JSON, such as {@code awakeMax}. */
  public String key() {
    return CaseUtils.toCamelCase(name(), false, '_');
  }

  /** This figure of a run. */
  public double of(Result result) {
    return reader.applyAsDouble(result);
  }
}

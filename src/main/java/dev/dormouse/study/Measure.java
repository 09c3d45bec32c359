package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;

/** The figures by which runs are compared. Internal. */
public enum Measure {
  AWAKE_MAX("worst awake", result -> (double) result.maxAwake()),
  AWAKE_MEAN("mean awake", Result::meanAwake),
  ROUNDS("rounds", result -> (double) result.rounds()),
  MESSAGES("messages", result -> (double) result.sent()),
  AWAKE_JOULES_MAX("joules awake", result -> result.energy().worst().awake()),
  RADIO_SECONDS("seconds", result -> result.energy().seconds()),
  JOULES_MAX("worst joules", result -> result.energy().worst().total()),
  JOULES_MEAN("mean joules", result -> result.energy().mean().total()),
  MIS_SIZE(
      "MIS size",
      result -> result.misSize().stream().asDoubleStream().findAny().orElse(Double.NaN));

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

  /** The figures that a run has. One that was cut short has none. */
  public static Map<Measure, Double> of(Result result) {
    Map<Measure, Double> figures = new EnumMap<>(Measure.class);
    if (result.execution().finished()) {
      Stream.of(values())
          .forEach(measure -> figures.put(measure, measure.reader.applyAsDouble(result)));
      figures.values().removeIf(figure -> figure.isNaN());
    }
    return figures;
  }
}

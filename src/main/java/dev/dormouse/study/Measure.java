package dev.dormouse.study;

import dev.dormouse.experiment.Result;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;

/** The figures by which runs are compared. */
public enum Measure {
  AWAKE_MAX("worst awake", result -> (double) result.maxAwake()),
  AWAKE_MEAN("mean awake", Result::meanAwake),
  ROUNDS("rounds", result -> (double) result.rounds()),
  MESSAGES("messages", result -> (double) result.sent()),
  AWAKE_JOULES_MAX("energy awake", result -> result.energy().worst().awake()),
  RADIO_SECONDS("time", result -> result.energy().seconds()),
  JOULES_MAX("worst energy", result -> result.energy().worst().total()),
  JOULES_MEAN("mean energy", result -> result.energy().mean().total()),
  MIS_SIZE(
      "MIS size",
      result -> result.misSize().stream().asDoubleStream().findAny().orElse(Double.NaN)),
  CONFLICTS("conflicts", result -> damage(result, "conflicts")),
  UNCOVERED("uncovered", result -> damage(result, "uncovered")),
  CRASHED("crashed", result -> damage(result, "crashed")),
  FIRST_DAYS(
      "first dies, days",
      result ->
          result
              .battery()
              .map(battery -> battery.firstDays().orElse(Double.NaN))
              .orElse(Double.NaN)),
  MEAN_DAYS(
      "mean days",
      result ->
          result
              .battery()
              .map(battery -> battery.meanDays().orElse(Double.NaN))
              .orElse(Double.NaN));

  private final String title;

  /** NaN stands for a figure that the run does not have. */
  @SuppressWarnings("ImmutableEnumChecker") // The functions hold nothing.
  private final ToDoubleFunction<Result> reader;

  Measure(String title, ToDoubleFunction<Result> reader) {
    this.title = title;
    this.reader = reader;
  }

  private static double damage(Result result, String kind) {
    return Optional.ofNullable(result.damage().get(kind)).map(Long::doubleValue).orElse(Double.NaN);
  }

  /** What a run costs and gives. */
  public static Set<Measure> costs() {
    return EnumSet.range(AWAKE_MAX, MIS_SIZE);
  }

  /** What faults do to it. */
  public static Set<Measure> harms() {
    return EnumSet.range(CONFLICTS, CRASHED);
  }

  /** How long its batteries last. */
  public static Set<Measure> lifetimes() {
    return EnumSet.range(FIRST_DAYS, MEAN_DAYS);
  }

  /** The name for people. */
  public String title() {
    return title;
  }

  /** The name in JSON, such as {@code awakeMax}. */
  public String key() {
    return CaseUtils.toCamelCase(name(), false, '_');
  }

  /** The name in CSV, such as {@code awake_max}. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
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

package dev.dormouse.experiment;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every figure that studies keep of a run. One line here gives a metric its column in {@code
 * results.csv}, and by its role its place in the summaries, the JSON and the charts. The constant's
 * name is that of the column, and stored tables rely on the order, so a new one goes last.
 * Internal.
 */
public enum Metric implements Measure {
  AWAKE_MAX(Role.COST, "worst awake", Unit.AWAKE_ROUNDS, "Worst awake rounds", Result::maxAwake),
  AWAKE_MEAN(Role.COST, "mean awake", Unit.AWAKE_ROUNDS, "Mean awake rounds", Result::meanAwake),
  ROUNDS(Role.COST, "rounds", Unit.ROUNDS, "Rounds", Result::rounds),
  MESSAGES(Role.COST, "messages", Unit.MESSAGES, "Messages", Result::sent),
  AWAKE_JOULES_MAX(Role.COST, "energy awake", Unit.JOULES, run -> run.energy().worst().awake()),
  RADIO_SECONDS(Role.COST, "time", Unit.SECONDS, run -> run.energy().seconds()),
  JOULES_MAX(
      Role.COST,
      "worst energy",
      Unit.JOULES,
      "Worst energy, with sleep",
      run -> run.energy().worst().total()),
  JOULES_MEAN(
      Role.COST,
      "mean energy",
      Unit.JOULES,
      "Mean energy, with sleep",
      run -> run.energy().mean().total()),
  MIS_SIZE(
      Role.COST,
      "MIS size",
      Unit.NUMBER,
      run -> run.report().mis().map(BitSet::cardinality).orElse(null)),
  CONFLICTS(Role.DAMAGE, "conflicts", Unit.NUMBER, run -> run.damage().get("conflicts")),
  UNCOVERED(Role.DAMAGE, "uncovered", Unit.NUMBER, run -> run.damage().get("uncovered")),
  CRASHED(Role.DAMAGE, "crashed", Unit.NUMBER, run -> run.damage().get("crashed")),
  FIRST_DAYS(Role.BATTERY, "first dies, days", Unit.NUMBER, run -> days(run, Battery::firstDays)),
  MEAN_DAYS(Role.BATTERY, "mean days", Unit.NUMBER, run -> days(run, Battery::meanDays)),
  AWAKE_BOUND(
      Role.DETAIL, run -> run.awakeBound().isPresent() ? run.awakeBound().getAsLong() : null),
  DELIVERED(Role.DETAIL, Result::delivered),
  LOST(Role.DETAIL, Result::lost),
  DROPPED(Role.DETAIL, Result::dropped),
  COLLIDED(Role.DETAIL, Result::collided),
  MAX_BITS(Role.DETAIL, Result::maxBits),
  VERTICES(Role.CONDITION, run -> run.input().graph().vertices()),
  EDGES(Role.CONDITION, run -> run.input().graph().edges()),
  MAX_DEGREE(Role.CONDITION, run -> run.input().graph().maxDegree()),
  SECONDS(Role.CONDITION, Result::seconds),
  CROWDED(Role.DETAIL, run -> run.energy().crowded()),
  AWAKE_P50(
      Role.TAIL,
      "median awake",
      Unit.AWAKE_ROUNDS,
      "Awake rounds of the median node",
      run -> percentile(run, 50)),
  AWAKE_P99(
      Role.TAIL,
      "99% awake",
      Unit.AWAKE_ROUNDS,
      "Awake rounds, 99th percentile of the nodes",
      run -> percentile(run, 99));

  /** Where a metric is shown. */
  public enum Role {
    /** In every summary, as a median with its range. */
    COST,
    /** As a cost, but after all others, and with no fit of its growth. */
    TAIL,
    /** As a mean, in the table of what faults did. */
    DAMAGE,
    /** As a median, if the run is repeated on a battery. */
    BATTERY,
    /** Only in a sweep's rows. */
    DETAIL,
    /** Only in a sweep's rows, and known even for a run that was cut short. */
    CONDITION
  }

  /** Reads a metric. A count stays a whole number, since a double would round a large one. */
  private interface Reader {
    /** Null if the run has no such figure. */
    @Nullable Number read(Result run);
  }

  private final Role role;
  private final String label;
  private final Unit unit;
  private final String chartTitle;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold nothing.
  private final Reader reader;

  Metric(Role role, String label, Unit unit, String chartTitle, Reader reader) {
    this.role = role;
    this.label = label;
    this.unit = unit;
    this.chartTitle = chartTitle;
    this.reader = reader;
  }

  /** One with no chart. */
  Metric(Role role, String label, Unit unit, Reader reader) {
    this(role, label, unit, "", reader);
  }

  /** One that no summary shows. */
  Metric(Role role, Reader reader) {
    this(role, "", Unit.NUMBER, reader);
  }

  private static @Nullable Double days(Result run, Function<Battery, OptionalDouble> which) {
    return run.battery()
        .flatMap(battery -> which.apply(battery).stream().boxed().findAny())
        .orElse(null);
  }

  /** The fewest awake rounds that at least some percent of the nodes do not exceed. */
  private static long percentile(Result run, int percent) {
    long nodes = 0;
    for (Map.Entry<Long, Long> count : run.awakeCounts().entrySet()) {
      nodes += count.getValue();
      if (100 * nodes >= (long) percent * run.input().graph().vertices()) {
        return count.getKey();
      }
    }
    return 0;
  }

  /** Those that have one of some roles. */
  public static List<Metric> withRole(Role... roles) {
    return Stream.of(values()).filter(metric -> List.of(roles).contains(metric.role)).toList();
  }

  /** The figure of a run that has finished, if it has one. */
  Optional<Number> in(Result run) {
    return Optional.ofNullable(reader.read(run));
  }

  /** The figures that a run has. */
  public static Map<Measure, Number> of(Result run) {
    Map<Metric, Number> figures = new EnumMap<>(Metric.class);
    for (Metric metric : values()) {
      Number figure =
          run.execution().finished() || metric.role == Role.CONDITION
              ? metric.reader.read(run)
              : null;
      if (figure != null) {
        figures.put(metric, figure);
      }
    }
    return Collections.unmodifiableMap(figures);
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Unit unit() {
    return unit;
  }

  /** The title of its chart, if it gets one. */
  public Optional<String> chartTitle() {
    return Optional.of(chartTitle).filter(title -> !title.isEmpty());
  }
}

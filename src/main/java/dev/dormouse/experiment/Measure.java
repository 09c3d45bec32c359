package dev.dormouse.experiment;

import dev.dormouse.graph.InputException;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;

/** A figure that a study keeps of each of its runs. Internal. */
public interface Measure {
  /** What a measure counts. */
  enum Unit {
    AWAKE_ROUNDS,
    ROUNDS,
    MESSAGES,
    JOULES,
    SECONDS,
    DAYS,
    SHARE,
    NUMBER
  }

  /** Its name in capitals, such as {@code AWAKE_MAX}. */
  String name();

  /** Its heading in a table. */
  String label();

  /** What it counts. */
  Unit unit();

  /** Its name in JSON, such as {@code awakeMax}. */
  default String key() {
    return CaseUtils.toCamelCase(name(), false, '_');
  }

  /** Its name in CSV, such as {@code awake_max}. */
  default String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A column that can be claimed or maximised: that of a cost or a fact. Refuses any other. */
  static String column(String typed) {
    List<String> costs =
        Stream.of(Metric.values())
            .filter(metric -> !Metric.withRole(Metric.Role.CONDITION).contains(metric))
            .map(Metric::column)
            .toList();
    if (typed.equals(Metric.SECONDS.column())) {
      throw new InputException(
          "'seconds' depends on the machine, so it cannot be claimed or maximised.");
    } else if (!costs.contains(typed) && Fact.inColumn(typed).isEmpty()) {
      throw new InputException(
          "'%s' is no cost. %s A fact is written fact_NAME, as in fact_colours."
              .formatted(typed, Spelling.hint(typed, costs)));
    }
    return typed;
  }

  /** The figure that a finished run has in such a column. */
  static Optional<Double> figure(Result run, String column) {
    Optional<Fact> fact = Fact.inColumn(column);
    Optional<Number> figure =
        fact.isPresent()
            ? Optional.ofNullable(
                Fact.of(run, name -> Fact.named(name, run, word -> false)).get(fact.get()))
            : Metric.valueOf(column.toUpperCase(Locale.ROOT)).in(run);
    return figure.map(Number::doubleValue);
  }
}

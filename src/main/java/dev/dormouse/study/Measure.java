package dev.dormouse.study;

import java.util.Locale;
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
}

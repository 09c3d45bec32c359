package dev.dormouse.study.life;

import dev.dormouse.experiment.Batteries;
import org.apache.commons.text.CaseUtils;

/** The figures of a {@link Life}. Internal. */
public enum LifeMetric {
  FIRST_DAYS("first node dies"),
  TENTH_DAYS("a tenth are dead"),
  HALF_DAYS("half are dead"),
  COVERED("time with a head"),
  ELECTION_SHARE("energy for elections"),
  DAMAGED_SHARE("wrong elections");

  private final String label;

  LifeMetric(String label) {
    this.label = label;
  }

  double of(Life life) {
    return switch (this) {
      case FIRST_DAYS -> life.secondOfDeath(Integer.MAX_VALUE) / Batteries.DAY;
      case TENTH_DAYS -> life.secondOfDeath(10) / Batteries.DAY;
      case HALF_DAYS -> life.secondOfDeath(2) / Batteries.DAY;
      case COVERED -> life.timeline().covered();
      case ELECTION_SHARE -> life.electionShare();
      case DAMAGED_SHARE -> life.damagedShare();
    };
  }

  /** Whether it is a day. The others are shares. */
  public boolean isDay() {
    return name().endsWith("_DAYS");
  }

  /** Its heading in a table. */
  public String label() {
    return label;
  }

  /** Its name in JSON, such as {@code firstDays}. */
  public String key() {
    return CaseUtils.toCamelCase(name(), false, '_');
  }
}

package dev.dormouse.study.life;

import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Measure;

/** The figures of a {@link Life}. Internal. */
public enum LifeMetric implements Measure {
  SERVED_DAYS("90% are served until", Unit.DAYS),
  FIRST_DAYS("first node dies", Unit.DAYS),
  TENTH_DAYS("a tenth are dead", Unit.DAYS),
  HALF_DAYS("half are dead", Unit.DAYS),
  COVERED("time with a head", Unit.SHARE),
  ELECTION_SHARE("energy for elections", Unit.SHARE),
  DAMAGED_SHARE("wrong elections", Unit.SHARE);

  private final String label;
  private final Unit unit;

  LifeMetric(String label, Unit unit) {
    this.label = label;
    this.unit = unit;
  }

  double of(Life life) {
    return switch (this) {
      case SERVED_DAYS ->
          life.timeline().underserved().orElse(life.secondOfDeath(2)) / Batteries.DAY;
      case FIRST_DAYS -> life.secondOfDeath(Integer.MAX_VALUE) / Batteries.DAY;
      case TENTH_DAYS -> life.secondOfDeath(10) / Batteries.DAY;
      case HALF_DAYS -> life.secondOfDeath(2) / Batteries.DAY;
      case COVERED -> life.timeline().covered();
      case ELECTION_SHARE -> life.electionShare();
      case DAMAGED_SHARE -> life.elections().damagedShare();
    };
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public Unit unit() {
    return unit;
  }
}

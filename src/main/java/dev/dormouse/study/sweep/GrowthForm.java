package dev.dormouse.study.sweep;

/** A way in which a cost may grow with n, from the slowest to the fastest. Internal. */
public enum GrowthForm {
  CONSTANT("1"),
  LOG_LOG("log log n"),
  LOG("log n"),
  LOG_SQUARED("log^2 n"),
  ROOT("sqrt n"),
  LINEAR("n"),
  LINEAR_LOG("n log n"),
  QUADRATIC("n^2");

  private final String formula;

  GrowthForm(String formula) {
    this.formula = formula;
  }

  double at(double n) {
    double log = Math.log(Math.max(2, n)) / Math.log(2);
    return switch (this) {
      case CONSTANT -> 1;
      case LOG_LOG -> Math.log(log);
      case LOG -> log;
      case LOG_SQUARED -> log * log;
      case ROOT -> Math.sqrt(n);
      case LINEAR -> n;
      case LINEAR_LOG -> n * log;
      case QUADRATIC -> n * n;
    };
  }

  @Override
  public String toString() {
    return formula;
  }
}

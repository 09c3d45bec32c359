package dev.dormouse.report.study;

import dev.dormouse.report.chart.Chart;
import dev.dormouse.study.Sample;
import java.util.Locale;

/** What a chart or a table shows of the runs that differ only in their seeds. */
public enum Statistic {
  MEDIAN("Medians, with the range over the seeds."),
  MEAN("Means over the seeds, with 95% intervals.");

  private final String sentence;

  Statistic(String sentence) {
    this.sentence = sentence;
  }

  /** Says what is shown. */
  String sentence() {
    return sentence;
  }

  /** The interval of a figure that is never negative is drawn only down to zero. */
  Chart.Mark mark(String at, Sample.Spread spread) {
    if (this == MEDIAN) {
      return new Chart.Mark(at, spread.median(), spread.min(), spread.max());
    }
    double low = spread.low().orElse(spread.mean());
    return new Chart.Mark(
        at,
        spread.mean(),
        spread.min() < 0 ? low : Math.max(0, low),
        spread.high().orElse(spread.mean()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package dev.dormouse.study;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.WilsonScoreInterval;

/** Runs that differ only in their seeds, and their statistics. All intervals are of 95%. */
public final class Sample {
  private static final double CONFIDENCE = 0.95;

  /**
   * One figure over the runs that have it.
   *
   * @param standardError that of the mean; 0 for one run
   * @param margin half the width of Student's interval for the mean; empty for one run
   */
  public record Spread(
      double mean,
      double median,
      double min,
      double max,
      double standardError,
      OptionalDouble margin) {
    /** That of some values, if any is a number. */
    public static Optional<Spread> of(DoubleStream values) {
      DescriptiveStatistics all =
          new DescriptiveStatistics(
              values.filter(value -> !Double.isNaN(value)).sorted().toArray());
      long n = all.getN();
      double error = n < 2 ? 0 : all.getStandardDeviation() / Math.sqrt((double) n);
      OptionalDouble margin =
          n < 2
              ? OptionalDouble.empty()
              : OptionalDouble.of(
                  new TDistribution(n - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2)
                      * all.getStandardDeviation()
                      / Math.sqrt((double) n));
      return n == 0
          ? Optional.empty()
          : Optional.of(
              new Spread(
                  all.getMean(), all.getPercentile(50), all.getMin(), all.getMax(), error, margin));
    }
  }

  /** A share of the runs, with Wilson's interval. */
  public record Share(double share, double low, double high) {}

  private final List<RunStatus> statuses = new ArrayList<>();

  /** Each metric's figure in each run, or NaN in a run that lacks it. */
  private final Map<Metric, DoubleArrayList> columns = new EnumMap<>(Metric.class);

  private final Sentences notes = new Sentences();
  private final Sentences warnings = new Sentences();

  private final SortedSet<String> judges = new TreeSet<>();

  void add(Row row) {
    if (!row.checkedBy().isEmpty()) {
      judges.add(row.checkedBy());
    }
    notes.add(row.task().number(), row.notes());
    warnings.add(row.task().number(), row.warnings());
    statuses.add(row.status());
    for (Metric metric : Metric.values()) {
      column(metric).add(row.figures().getOrDefault(metric, Double.NaN).doubleValue());
    }
  }

  private DoubleArrayList column(Metric metric) {
    return columns.computeIfAbsent(metric, key -> new DoubleArrayList());
  }

  /** The number of runs. */
  public int runs() {
    return statuses.size();
  }

  /** The number of one status. */
  public int count(RunStatus status) {
    return Collections.frequency(statuses, status);
  }

  /** A figure's spread, if some run has the figure. */
  public Optional<Spread> spread(Metric metric) {
    return Spread.of(column(metric).doubleStream());
  }

  /**
   * The spread of something that follows from two figures of each run. A run for which it is NaN is
   * left out.
   */
  Optional<Spread> spread(Metric first, Metric second, DoubleBinaryOperator formula) {
    return Spread.of(
        IntStream.range(0, runs())
            .mapToDouble(
                run ->
                    formula.applyAsDouble(
                        column(first).getDouble(run), column(second).getDouble(run))));
  }

  /** The problem or the checker that judged the runs, or an empty text. */
  public String checkedBy() {
    return String.join(", ", judges);
  }

  /** What some run has noted. */
  public List<String> notes() {
    return notes.inOrder();
  }

  /** What seemed wrong with a user's code in some run. */
  public List<String> warnings() {
    return warnings.inOrder();
  }

  /**
   * Whether these runs are right more often than some others, beyond chance. Without faults, one
   * failure is no chance.
   */
  boolean isMoreOftenRightThan(Sample other) {
    boolean flawless = count(RunStatus.VERIFIED) == runs();
    return (flawless && other.count(RunStatus.FAILED) > 0)
        || correct().map(Share::low).orElse(0.0) > other.correct().map(Share::high).orElse(0.0);
  }

  /** The share that was verified, unless no run was checked. */
  public Optional<Share> correct() {
    int judged = runs() - count(RunStatus.NOT_CHECKED);
    int right = count(RunStatus.VERIFIED);
    if (judged == 0) {
      return Optional.empty();
    }
    ConfidenceInterval interval =
        new WilsonScoreInterval().createInterval(judged, right, CONFIDENCE);
    return Optional.of(
        new Share(
            (double) right / judged,
            right == 0 ? 0 : interval.getLowerBound(),
            right == judged ? 1 : interval.getUpperBound()));
  }
}

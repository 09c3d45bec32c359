package dev.dormouse.study.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Which forms a + b·f(n), with b ≥ 0, fit a cost's means over some sizes. Internal.
 *
 * <p>Each form is fitted by least squares of the relative errors, so that the largest size does not
 * decide alone. A form is ruled out if its error exceeds the least by more than noise explains, by
 * an F-test at 95%. The noise is estimated from the seeds and from what the best form leaves over,
 * together. If that form leaves more than the seeds explain, the seeds are no guide, and only the
 * latter counts. An odd size at either end must not pick a winner, so the test is repeated without
 * the smallest size, and without the largest. A form is ruled out only if it fails each time.
 *
 * @param best over all sizes: the constant unless it fails the test, and otherwise the form with
 *     the least error
 * @param also the other forms that are not ruled out
 * @param fits false if even the best form is far from the data, as it is for n³
 */
public record GrowthFit(GrowthForm best, List<GrowthForm> also, boolean fits) {
  /** Fewer sizes leave too little to test a form with two free numbers. */
  static final int FEWEST_SIZES = 4;

  /** Squared relative errors below this are only rounding. */
  private static final double EXACT = 1e-20;

  /**
   * A form whose typical relative error is over this, and over twice the seeds' own, describes
   * nothing.
   */
  private static final double MOST_ERROR = 0.25;

  /**
   * A cost at one size.
   *
   * @param error the standard error of its mean
   * @param runs how many runs that rests on
   */
  record Point(double n, double mean, double error, long runs) {}

  /** A variance, with the degrees of freedom of its estimate. */
  record Noise(double variance, double freedom) {
    /**
     * That of the means of some points around a fit with two free numbers.
     *
     * @param leftOver the fit's sum of squared errors
     * @param weight what each of those was multiplied by
     */
    static Noise of(List<Point> points, double leftOver, ToDoubleFunction<Point> weight) {
      Noise residual = new Noise(leftOver / (points.size() - 2), points.size() - 2.0);
      Noise seeds = ofSeeds(points, weight);
      if (seeds.freedom == 0
          || residual.variance > seeds.variance * critical(residual.freedom, seeds.freedom)) {
        return residual;
      }
      double freedom = residual.freedom + seeds.freedom;
      return new Noise(
          Math.max(seeds.variance, (leftOver + seeds.variance * seeds.freedom) / freedom), freedom);
    }

    private static Noise ofSeeds(List<Point> points, ToDoubleFunction<Point> weight) {
      return new Noise(
          points.stream()
              .mapToDouble(point -> weight.applyAsDouble(point) * point.error() * point.error())
              .average()
              .orElse(0),
          points.stream().mapToLong(point -> point.runs() - 1).sum());
    }

    /** What the square of an error with this variance stays below in 95 cases of 100. */
    double allowance() {
      return variance * critical(1, freedom);
    }

    private static double critical(double above, double below) {
      return new FDistribution(null, above, below).inverseCumulativeProbability(0.95);
    }
  }

  /** The slope of a cost on log-log axes, with its 95% interval. */
  public record Slope(double value, double low, double high) {
    /** Empty if some mean is not positive. */
    static Optional<Slope> of(List<Point> points) {
      if (points.stream().anyMatch(point -> point.mean() <= 0 || point.n() <= 0)) {
        return Optional.empty();
      }
      SimpleRegression line = new SimpleRegression();
      points.forEach(point -> line.addData(Math.log(point.n()), Math.log(point.mean())));
      Noise noise =
          Noise.of(points, line.getSumSquaredErrors(), point -> 1 / (point.mean() * point.mean()));
      double margin = Math.sqrt(noise.allowance() / line.getXSumSquares());
      return Optional.of(
          new Slope(line.getSlope(), line.getSlope() - margin, line.getSlope() + margin));
    }
  }

  static GrowthFit of(List<Point> points) {
    GrowthFit whole = test(points);
    if (points.size() <= FEWEST_SIZES) {
      return whole;
    }
    List<Point> bySize = points.stream().sorted(Comparator.comparingDouble(Point::n)).toList();
    GrowthFit withoutSmallest = test(bySize.subList(1, bySize.size()));
    GrowthFit withoutLargest = test(bySize.subList(0, bySize.size() - 1));
    List<GrowthForm> also =
        Stream.of(whole, withoutSmallest, withoutLargest)
            .flatMap(GrowthFit::forms)
            .filter(form -> form != whole.best())
            .distinct()
            .sorted()
            .toList();
    return new GrowthFit(whole.best(), also, whole.fits());
  }

  /** All forms that are not ruled out, from the slowest. */
  public Stream<GrowthForm> forms() {
    return Stream.concat(Stream.of(best), also.stream()).sorted();
  }

  private static GrowthFit test(List<Point> points) {
    boolean positive = points.stream().allMatch(point -> point.mean() > 0);
    ToDoubleFunction<Point> weight = point -> positive ? 1 / (point.mean() * point.mean()) : 1;
    Map<GrowthForm, Double> errors = new EnumMap<>(GrowthForm.class);
    for (GrowthForm form : GrowthForm.values()) {
      errors.put(form, squaredError(points, form, weight));
    }
    double least = Collections.min(errors.values());
    double ofSeeds = Noise.ofSeeds(points, weight).variance();
    Noise noise = Noise.of(points, least, weight);
    double allowed = least + Math.max(EXACT, noise.allowance());
    double farOff = points.size() * Math.max(MOST_ERROR * MOST_ERROR, 4 * ofSeeds);
    boolean fits = !positive || least <= farOff;
    // If the true form is none of ours, the best leaves so much that the F-test rules out little.
    errors
        .values()
        .removeIf(error -> error > allowed || (positive && error > Math.max(farOff, 2 * least)));
    boolean flat = fits && errors.containsKey(GrowthForm.CONSTANT);
    GrowthForm best =
        flat
            ? GrowthForm.CONSTANT
            : Collections.min(errors.entrySet(), Map.Entry.comparingByValue()).getKey();
    // A cost that never moves fits the other forms only with b = 0, which is the constant again.
    return new GrowthFit(
        best,
        flat && noise.variance() < EXACT
            ? List.of()
            : errors.keySet().stream().filter(form -> form != best).toList(),
        fits);
  }

  private static double squaredError(
      List<Point> points, GrowthForm form, ToDoubleFunction<Point> weight) {
    ToDoubleFunction<ToDoubleFunction<Point>> sum =
        term ->
            points.stream()
                .mapToDouble(point -> weight.applyAsDouble(point) * term.applyAsDouble(point))
                .sum();
    double total = sum.applyAsDouble(point -> 1);
    double meanX = sum.applyAsDouble(point -> form.at(point.n())) / total;
    double meanY = sum.applyAsDouble(Point::mean) / total;
    ToDoubleFunction<Point> x = point -> form.at(point.n()) - meanX;
    ToDoubleFunction<Point> y = point -> point.mean() - meanY;
    double spread = sum.applyAsDouble(point -> Math.pow(x.applyAsDouble(point), 2));
    double slope =
        form == GrowthForm.CONSTANT
            ? 0
            : Math.max(
                0,
                sum.applyAsDouble(point -> x.applyAsDouble(point) * y.applyAsDouble(point))
                    / spread);
    return sum.applyAsDouble(
        point -> Math.pow(y.applyAsDouble(point) - slope * x.applyAsDouble(point), 2));
  }
}

package dev.dormouse.report.study;

import dev.dormouse.experiment.Measure;
import dev.dormouse.study.Sample;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/**
 * Writes the numbers of one column in one unit, and with the same decimals: enough for three
 * significant digits of the smallest, unless all are exact with fewer.
 */
final class Decimals {
  private static final int SIGNIFICANT = 3;
  private static final int MOST = 9;
  private static final List<String> ENERGY_UNITS = List.of(" J", " mJ", " µJ", " nJ");

  private final double scale;
  private final String unit;
  private final NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);

  /** For some means and their margins. The margins decide only whether all is exact. */
  static Decimals ofMeans(Measure measure, Collection<Sample.Spread> spreads) {
    boolean vary = spreads.stream().anyMatch(spread -> spread.min() < spread.max());
    return new Decimals(measure, spreads.stream().mapToDouble(Sample.Spread::mean), !vary);
  }

  static Decimals of(Measure measure, DoubleStream column) {
    return new Decimals(measure, column, true);
  }

  private Decimals(Measure measure, DoubleStream column, boolean mayBeExact) {
    double[] values = column.map(Math::abs).filter(value -> value > 0).toArray();
    double smallest = DoubleStream.of(values).min().orElse(1);
    boolean energy = measure.unit() == Measure.Unit.JOULES;
    int thousands =
        energy ? (int) Math.max(0, Math.min(3, Math.ceil(-Math.log10(smallest) / 3))) : 0;
    scale = Math.pow(1000, thousands);
    unit = energy ? ENERGY_UNITS.get(thousands) : "";
    int significant = SIGNIFICANT - 1 - (int) Math.floor(Math.log10(smallest * scale));
    int exact =
        DoubleStream.of(values).mapToInt(value -> exactPlaces(value * scale)).max().orElse(0);
    int places =
        Math.max(0, Math.min(MOST, mayBeExact ? Math.min(significant, exact) : significant));
    format.setMinimumFractionDigits(places);
    format.setMaximumFractionDigits(places);
    format.setRoundingMode(RoundingMode.HALF_UP);
  }

  private static int exactPlaces(double value) {
    return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().scale();
  }

  String write(double value) {
    return format.format(BigDecimal.valueOf(value * scale)) + unit;
  }

  /** Such as "9.75 ± 0.31". */
  String meanAndMargin(Sample.Spread spread) {
    return write(spread.mean()) + spread.margin().map(margin -> " ± " + write(margin)).orElse("");
  }
}

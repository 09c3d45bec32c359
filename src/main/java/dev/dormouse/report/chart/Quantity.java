package dev.dormouse.report.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.DoubleFunction;

/**
 * What an axis measures.
 *
 * @param name its label
 * @param words writes a value
 */
public record Quantity(String name, DoubleFunction<String> words) {
  /** One of plain numbers. */
  public static Quantity of(String name) {
    return new Quantity(name, Quantity::plain);
  }

  private static String plain(double value) {
    boolean extreme = Math.abs(value) >= 1e7 || (value != 0 && Math.abs(value) < 1e-4);
    return new DecimalFormat(
            extreme ? "0.###E0" : "#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value)
        .toLowerCase(Locale.ROOT);
  }
}

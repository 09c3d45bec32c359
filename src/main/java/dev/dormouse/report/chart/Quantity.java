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
  private static final DecimalFormatSymbols SYMBOLS = DecimalFormatSymbols.getInstance(Locale.ROOT);
  private static final DecimalFormat SCIENTIFIC = new DecimalFormat("0.###E0", SYMBOLS);
  private static final DecimalFormat USUAL = new DecimalFormat("#,##0.######", SYMBOLS);

  /** One of plain numbers. */
  public static Quantity of(String name) {
    return new Quantity(name, Quantity::plain);
  }

  private static synchronized String plain(double value) {
    boolean extreme = Math.abs(value) >= 1e7 || (value != 0 && Math.abs(value) < 1e-4);
    return (extreme ? SCIENTIFIC : USUAL).format(value).toLowerCase(Locale.ROOT);
  }
}

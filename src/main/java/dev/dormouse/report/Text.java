package dev.dormouse.report;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Lays out figures for a terminal, the same in every locale. */
public final class Text {

  private final List<List<String>> rows = new ArrayList<>();

  /** A whole number, with commas. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A count with its noun, in the singular or the plural. */
  public static String counted(long number, String one, String several) {
    return count(number) + " " + (number == 1 ? one : several);
  }

  /** A number with two decimals. */
  public static String decimal(double number) {
    return String.format(Locale.ROOT, "%,.2f", number);
  }

  /** A number of any size: whole if it is, and otherwise to three significant digits or so. */
  public static String figure(double number) {
    if (number < 0) {
      return "-" + figure(-number);
    } else if (number >= 1e12 || (number > 0 && number < 1e-4)) {
      return String.format(Locale.ROOT, "%.2e", number);
    } else if (number >= 100 || number == Math.rint(number)) {
      return count(Math.round(number));
    }
    return String.format(Locale.ROOT, "%.3g", number);
  }

  /** The same, or a dash for a figure that does not exist. */
  public static String figure(OptionalDouble number) {
    return number.isPresent() ? figure(number.getAsDouble()) : "-";
  }

  /** A share, in percent. One that is just short of the whole does not round to it. */
  public static String percent(double share) {
    return (share < 1 && share > 0.9995
            ? "over 99.9"
            : new BigDecimal(100 * share, new MathContext(share < 0.1 ? 2 : 3))
                .stripTrailingZeros()
                .toPlainString())
        + "%";
  }

  /** What a study's figures are, for some seeds that follow each other. */
  public static String medians(String unit, List<Long> seeds) {
    return seeds.size() == 1
        ? "one %s, with seed %s. Another seed may give another order".formatted(unit, seeds.get(0))
        : "medians of one %s for each of the seeds %s to %s"
            .formatted(unit, seeds.get(0), seeds.get(seeds.size() - 1));
  }

  /** Some sentences, each on a line of its own. */
  public static String lines(List<String> sentences) {
    return sentences.stream().map(sentence -> sentence + "\n").collect(joining());
  }

  /** Adds all rows of another. */
  public Text rowsOf(Text other) {
    rows.addAll(other.rows);
    return this;
  }

  /** An energy, in the unit that suits it. */
  public static String joules(double joules) {
    return withPrefix(joules, "J");
  }

  /** A power, in the unit that suits it. */
  public static String watts(double watts) {
    return withPrefix(watts, "W");
  }

  private static String withPrefix(double amount, String unit) {
    int thousands =
        amount <= 0
            ? 0
            : (int) Math.max(-3, Math.min(3, Math.floor(Math.log10(amount / 0.9995) / 3)));
    return figure(amount / Math.pow(1000, thousands))
        + " "
        + List.of("n", "µ", "m", "", "k", "M", "G").get(thousands + 3)
        + unit;
  }

  /** A time, in the unit that suits it. */
  public static String duration(double seconds) {
    double days = seconds / 86_400;
    if (days >= 1) {
      return days >= 1000
          ? figure(days / 365.25) + " years"
          : figure(days) + (days == 1 ? " day" : " days");
    }

    return seconds >= 300 ? figure(seconds / 60) + " minutes" : figure(seconds) + " s";
  }

  /** Adds a row. */
  public Text row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  /** The same from a stream. */
  public Text row(Stream<String> cells) {
    return row(cells.toArray(String[]::new));
  }

  /** The cells, by row. */
  public List<List<String>> rows() {
    return rows;
  }

  /** Adds the rows to a page's data. */
  public void addTo(ArrayNode table) {
    rows.forEach(row -> row.forEach(table.addArray()::add));
  }

  /** The rows, in columns. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i);
        text.append(cell)
            .append(i + 1 < row.size() ? " ".repeat(widths[i] - cell.length() + 2) : "\n");
      }
    }
    return text.toString();
  }
}

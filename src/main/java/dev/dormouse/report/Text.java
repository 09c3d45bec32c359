package dev.dormouse.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Lays out figures for a terminal, the same in every locale. */
public final class Text {
  private final List<List<String>> rows = new ArrayList<>();

  /** A whole number, with commas. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A number with two decimals. */
  public static String decimal(double number) {
    return String.format(Locale.ROOT, "%,.2f", number);
  }

  /** A number of any size: whole if it is, and otherwise to three significant digits or so. */
  public static String figure(double number) {
    if (number >= 1e12 || (number > 0 && number < 1e-4)) {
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

  /** A time, in the unit that suits it. */
  public static String duration(double seconds) {
    double days = seconds / 86_400;
    if (days >= 1) {
      return days >= 1000 ? figure(days / 365.25) + " years" : figure(days) + " days";
    }
    return seconds >= 300 ? figure(seconds / 60) + " minutes" : figure(seconds) + " s";
  }

  /** Adds a row. */
  public Text row(String... cells) {
    rows.add(List.of(cells));
    return this;
  }

  List<List<String>> rows() {
    return rows;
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

package dev.dormouse.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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

  /** Adds a row. */
  public Text row(String... cells) {
    rows.add(List.of(cells));
    return this;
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

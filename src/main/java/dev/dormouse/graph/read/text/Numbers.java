package dev.dormouse.graph.read.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** Decimal numbers as people write them. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern LOCAL =
      Pattern.compile("[+\u2212-]?[.,]?\\d[\\d.,]*+([eE][+-]?\\d++)?");
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d++");
  private static final Pattern MAY_BE_GROUPED =
      Pattern.compile("[+\u2212-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Numbers() {}

  /** Whether Java reads it as it is. */
  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** Whether it is a number with either decimal mark. */
  public static boolean isNumber(String text) {
    return LOCAL.matcher(text).matches();
  }

  public static boolean isWhole(String text) {
    return WHOLE.matcher(text).matches();
  }

  /** Whether its one mark could be a decimal mark or could group thousands, as in 1,234. */
  public static boolean isAmbiguous(String text) {
    return MAY_BE_GROUPED.matcher(text).matches();
  }

  /** The decimal mark that a number proves, if it proves one. */
  public static Optional<Character> markOf(String text) {
    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0 || isAmbiguous(text)) {
      return Optional.empty();
    }
    char mark = text.charAt(last);
    return Optional.of(text.indexOf(mark) == last ? mark : other(mark));
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }

  /** The fault of a number such as 1,234. */
  public static Malformed ambiguous(String text, long line) {
    return new Malformed(
        line,
        "the mark in "
            + text
            + " may be decimal or may group thousands; give --decimal point or --decimal comma");
  }

  /** The value, or NaN if it is no number under this decimal mark. */
  public static double parse(String text, char mark) {
    if (mark == '.' && isPlain(text)) {
      return Double.parseDouble(text);
    }
    String plain = text.replace('\u2212', '-').replaceAll("(?<=\\d)[ '\u00a0\u202f](?=\\d{3})", "");
    if (plain.indexOf(other(mark)) >= 0) {
      if (!plain.matches(
          "[+-]?[1-9]\\d{0,2}(\\" + other(mark) + "\\d{3}){1,6}(\\" + mark + "\\d*)?")) {
        return Double.NaN;
      }
      plain = plain.replace(String.valueOf(other(mark)), "");
    }
    plain = plain.replace(mark, '.');
    return isPlain(plain) ? Double.parseDouble(plain) : Double.NaN;
  }

  /** Whether two cells hold the same word, or the same number however it is written. */
  public static boolean isSame(String cell, String other) {
    return cell.equalsIgnoreCase(other)
        || (isNumber(cell) && roughValue(cell) == roughValue(other));
  }

  /**
   * A number whose mark is taken as decimal, or NaN. That is enough to compare the cells of one
   * file.
   */
  public static double roughValue(String cell) {
    return isPlain(cell)
        ? Double.parseDouble(cell)
        : parse(cell, markOf(cell).orElse(cell.contains(",") ? ',' : '.'));
  }
}

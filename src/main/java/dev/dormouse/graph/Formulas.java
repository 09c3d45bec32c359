package dev.dormouse.graph;

import java.util.regex.Pattern;

/**
 * Keeps a spreadsheet from running a text as a formula, by an apostrophe that reading takes off
 * again. Internal.
 */
public final class Formulas {
  private static final Pattern RISKY =
      Pattern.compile("'*(?:\\s*(?![+-]\\d+(?:\\.\\d+)?\\z)[=+@-]|[\t\r]).*", Pattern.DOTALL);

  /** It needs no guard. Earlier releases gave it one, which reading still takes off. */
  private static final Pattern SCIENTIFIC = Pattern.compile("-\\d\\.\\d+E-?\\d+");

  private Formulas() {}

  /** The text of a CSV cell. A plain signed number needs no guard. */
  public static String guard(String text) {
    return !text.isEmpty()
            && !Character.isLetterOrDigit(text.charAt(0))
            && RISKY.matcher(text).matches()
            && !SCIENTIFIC.matcher(text).matches()
        ? "'" + text
        : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && RISKY.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}

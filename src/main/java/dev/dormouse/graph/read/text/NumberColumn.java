package dev.dormouse.graph.read.text;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one column, which has one decimal mark. A value such as 1.200 is read by the
 * mark that the column's other values show. A value such as 85% is read as 0.85.
 */
public final class NumberColumn {
  private final Optional<Character> given;
  private final Set<Character> shown = new HashSet<>();
  private final Set<Character> shownNearby = new HashSet<>();

  /** The first value that could have been read in two ways, and the mark that it was read by. */
  private @Nullable Doubt doubt;

  private record Doubt(String text, long line, char mark) {}

  /** For a column whose mark the user may have given. */
  public NumberColumn(Optional<Character> given) {
    this.given = given;
  }

  /**
   * Looks at some of the column's values before they are read, and at others in its table. Those
   * count only if the column's own show no mark.
   */
  public void preview(Stream<String> own, Stream<String> nearby) {
    own.forEach(text -> markOf(text).ifPresent(shown::add));
    nearby.forEach(text -> markOf(text).ifPresent(shownNearby::add));
  }

  private static String withoutPercent(String text) {
    return text.endsWith("%") ? text.substring(0, text.length() - 1).stripTrailing() : text;
  }

  private static Optional<Character> markOf(String cell) {
    String text = withoutPercent(cell);
    return Numbers.markOf(text).filter(mark -> !Double.isNaN(Numbers.parse(text, mark)));
  }

  /** Whether a cell holds a number under either mark. */
  public static boolean isNumber(String cell) {
    return Stream.of('.', ',')
        .anyMatch(mark -> !Double.isNaN(Numbers.parse(withoutPercent(cell), mark)));
  }

  /** A number in a format that always has a decimal point. */
  public static double withPoint(String text, long line) {
    return new NumberColumn(Optional.of('.')).read(text, line);
  }

  /** A cell's value. */
  public double read(String cell, long line) {
    String text = withoutPercent(cell);
    double value = Numbers.parse(text, given.orElseGet(() -> markFor(text, line)));
    if (!(Math.abs(value) < 1e300)) {
      throw new Malformed(line, Malformed.quote(cell) + " is not a finite number");
    }
    return cell.endsWith("%") ? value / 100 : value;
  }

  private char markFor(String text, long line) {
    if (!Numbers.isAmbiguous(text)) {
      Optional<Character> own = Numbers.markOf(text);
      own.ifPresent(shown::add);
      if (doubt != null && own.isPresent() && own.get() != doubt.mark()) {
        throw Numbers.ambiguous(doubt.text(), doubt.line());
      }
      return own.orElse('.');
    }
    Set<Character> marks = shown.isEmpty() ? shownNearby : shown;
    if (shown.size() > 1 || (marks.size() != 1 && text.contains(","))) {
      throw Numbers.ambiguous(text, line);
    }
    char mark = marks.size() == 1 ? marks.iterator().next() : '.';
    doubt = doubt == null ? new Doubt(text, line, mark) : doubt;
    return mark;
  }
}

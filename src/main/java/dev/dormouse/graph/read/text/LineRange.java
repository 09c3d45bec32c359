package dev.dormouse.graph.read.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Some lines of a file, counted from 1. Readers see only these, and count them from 1 again.
 *
 * @param first the first of them
 * @param last the last
 */
public record LineRange(long first, long last) {
  public static final LineRange ALL = new LineRange(1, Long.MAX_VALUE);

  private static final Pattern TEXT =
      Pattern.compile("([1-9]\\d{0,17})\\s*(?:-|\\.\\.)\\s*(\\d{1,18})?");

  /** That of a text such as {@code 10-13}, or {@code 10-} for all from line 10 on. */
  public static Optional<LineRange> parse(String text) {
    return Optional.of(TEXT.matcher(text))
        .filter(Matcher::matches)
        .map(
            range ->
                new LineRange(
                    Long.parseLong(range.group(1)),
                    range.group(2) == null ? Long.MAX_VALUE : Long.parseLong(range.group(2))))
        .filter(range -> range.first <= range.last);
  }

  /** As {@code --lines} takes it. */
  @Override
  public String toString() {
    return first + "-" + (last == Long.MAX_VALUE ? "" : Long.toString(last));
  }

  public boolean contains(long line) {
    return line >= first && line <= last;
  }

  /** The file's own number for a line that a reader has counted. */
  public long inFile(long counted) {
    return counted + first - 1;
  }
}

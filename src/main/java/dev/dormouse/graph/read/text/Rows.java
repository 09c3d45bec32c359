package dev.dormouse.graph.read.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;

/** A table, a row at a time. */
public interface Rows {
  /** Moves to the next row, which may have no cell. Returns false at the end. */
  boolean next() throws IOException;

  int size();

  String cell(int index);

  /** A cell's value if it is a whole number as Java would print it, from 0 up; otherwise −1. */
  long natural(int index);

  /** The first character of the row if that is not inside quotes; otherwise a space. */
  char marker();

  /** The row's first line, from 1. */
  long line();

  default List<String> cells() {
    return IntStream.range(0, size()).mapToObj(this::cell).toList();
  }

  default Malformed fault(String cause) {
    return new Malformed(line(), cause);
  }

  /**
   * The fault of a row that is too short. Only the last row can have been cut off, so this reads
   * on.
   */
  default Malformed tooShort(String cause) {
    long line = line();
    try {
      while (next()) {
        if (size() > 0) {
          return new Malformed(line, cause);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Malformed(line, cause + "; is the file cut off?");
  }

  /** The number of cells, with the empty ones at the row's end. */
  default int width() {
    return size();
  }

  /** A cell, or an empty text if the row has none there. */
  default String cellOrEmpty(int index) {
    return index >= 0 && index < size() ? cell(index) : "";
  }

  /** A cell that must be a whole number from 0 up. */
  default long count(int index, String meaning) {
    if (index >= size()) {
      throw tooShort("the line ends before " + meaning);
    }
    long value = natural(index);
    if (value >= 0) {
      return value;
    } else if (cell(index).matches("\\+?\\d{1,18}")) {
      return Long.parseLong(cell(index));
    }
    throw fault(
        meaning
            + " must be a whole number of at most 18 digits, not "
            + Malformed.quote(cell(index)));
  }

  /** A cell that must be a vertex's number from 1 to n. Returns it less 1. */
  default int vertex(int index, long vertices) {
    long number = count(index, "a vertex");
    if (number < 1 || number > vertices) {
      throw fault("the vertex " + number + " is out of the range 1 to " + vertices);
    }
    return (int) number - 1;
  }

  /** Whether a row's marker starts a comment in a table. */
  static boolean isComment(char marker) {
    return marker == '#' || marker == '%';
  }

  /** Whether a cell is such as #N/A or #DIV/0!, which starts no comment. */
  static boolean isSpreadsheetError(String cell) {
    return cell.startsWith("#")
        ? cell.matches("#(N/A|NV|[A-Z/0]{3,}[!?])")
        : cell.startsWith("Err:");
  }

  static boolean isSpace(char next) {
    return next <= ' ' || next == '\u00a0';
  }

  static long natural(char[] text, int from, int to) {
    if (to == from || to - from > 18 || (text[from] == '0' && to - from > 1)) {
      return -1;
    }
    long value = 0;
    for (int i = from; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return -1;
      }
      value = 10 * value + text[i] - '0';
    }
    return value;
  }
}

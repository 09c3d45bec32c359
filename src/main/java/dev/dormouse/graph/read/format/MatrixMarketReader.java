package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.Locale;

/**
 * Matrix Market. Each stored entry of a coordinate matrix is an edge, and each entry of an array
 * that is not zero. A matrix that is not square joins its rows to its columns.
 */
public final class MatrixMarketReader {
  private final Words line;
  private final Draft draft;
  private final String banner;
  private long rows;
  private long columns;
  private int firstColumn;

  private MatrixMarketReader(Words line, Draft draft, String banner) {
    this.line = line;
    this.draft = draft;
    this.banner = banner;
  }

  public static void read(Words line, Draft draft) throws IOException {
    boolean any = line.nextOutside("");
    String banner = any && line.marker() == '%' ? line.rest(0).toLowerCase(Locale.ROOT) : "";
    if (!any || (!banner.isEmpty() && !line.nextOutside("%"))) {
      throw line.fault("the file ends before the matrix's size; is it cut off?");
    } else if (!banner.contains("matrixmarket")) {
      draft.note("no Matrix Market banner; the first line was taken as the size");
      banner = "";
    }
    new MatrixMarketReader(line, draft, banner).matrix();
  }

  private void matrix() throws IOException {
    boolean array = banner.contains("array");
    rows = line.count(0, "the number of rows");
    columns = line.count(1, "the number of columns");
    long entries = array ? 0 : line.count(2, "the number of entries");
    draft.number(rows == columns ? rows : rows + columns, entries, 1);
    if (rows != columns) {
      int split = (int) rows;
      firstColumn = split;
      draft.rename(vertex -> vertex < split ? "r" + (vertex + 1) : "c" + (vertex - split + 1));
      draft.note("not square, so read as a bipartite graph of rows r1... and columns c1...");
    } else if (banner.contains("general")) {
      draft.directed();
    }
    if (!banner.contains("pattern") && !banner.isEmpty()) {
      draft.weighted();
    }
    if (array) {
      array();
    }
    for (long entry = 0; entry < entries; entry++) {
      nextEntry();
      if (line.size() < 3 && banner.matches(".*(real|integer|complex).*")) {
        throw line.tooShort("the entry has no value");
      }
      add(line.vertex(0, rows), line.vertex(1, columns), 2);
    }
    if (line.nextOutside("%")) {
      throw line.fault("there are more entries than the size line announces");
    }
  }

  /** Column by column; a symmetric matrix has only its lower triangle. */
  private void array() throws IOException {
    boolean triangle = banner.contains("symmetric") || banner.contains("hermitian");
    for (int column = 0; column < columns && rows > 0; column++) {
      for (int row = triangle ? column + (banner.contains("skew") ? 1 : 0) : 0; row < rows; row++) {
        nextEntry();
        if (!line.cells().stream().allMatch(Numbers::isPlain)
            || line.size() != (banner.contains("complex") ? 2 : 1)) {
          throw line.fault(
              "an array has one number a line, and this is " + Malformed.quote(line.rest(0)));
        } else if (line.cells().stream().anyMatch(part -> Double.parseDouble(part) != 0)) {
          add(row, column, 0);
        }
      }
    }
  }

  private void add(int row, int column, int valueAt) {
    Way way =
        rows == columns && !banner.contains("symmetric") && !banner.contains("hermitian")
            ? Way.UNSAID
            : Way.BOTH;
    draft.values.addWeighted(
        row, firstColumn + column, way, line.line(), () -> line.cellOrEmpty(valueAt));
  }

  private void nextEntry() throws IOException {
    if (!line.nextOutside("%")) {
      throw line.fault(
          "the file ends before all the entries that its size line announces; is it cut off?");
    }
  }
}

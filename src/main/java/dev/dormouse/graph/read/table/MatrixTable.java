package dev.dormouse.graph.read.table;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An adjacency matrix. One that is not square, or whose rows and columns name other things, has two
 * modes.
 */
final class MatrixTable {

  private static final double NEARLY_ALL = 0.75;

  private final MatrixShape shape;
  private final Draft draft;
  private final List<String> rowNames = new ArrayList<>();
  private final LongArrayList lines = new LongArrayList();
  private final IntArrayList entries = new IntArrayList();
  private final List<String> values = new ArrayList<>();

  private final Outlier outlier = new Outlier();
  private boolean sizeIsAnnounced;

  private MatrixTable(MatrixShape shape, Draft draft) {
    this.shape = shape;
    this.draft = draft;
  }

  static void read(Rows row, MatrixShape shape, Draft draft) throws IOException {
    draft.format = Format.MATRIX;
    MatrixTable table = new MatrixTable(shape, draft);
    long above = shape.header().map(Row::line).orElse(0L);
    // Without names, and where blanks stand for 0, a row of blank cells is a vertex that has no
    // edge.
    boolean hasBlanks =
        shape.body().stream()
            .anyMatch(own -> own.size() < shape.columns() || own.cells().contains(""));
    int blankRow = shape.namedRows() || !hasBlanks ? Integer.MAX_VALUE : shape.columns();
    while (row.next()) {
      boolean filled =
          row.size() > 0
              && !Rows.isComment(row.marker())
              && row.line() >= shape.body().get(0).line();
      table.sizeIsAnnounced |= !filled && row.size() == 1 && row.natural(0) == shape.columns();
      if (filled || (row.size() == 0 && row.width() >= blankRow && row.line() > above)) {
        table.take(row);
      }
    }
    table.join();
    draft.values.heedsNoEdge();
  }

  private void take(Rows row) {
    int first = shape.margin() + shape.indent();
    int width = first + shape.columns();
    if (shape.namedRows()) {
      TableReader.refuseTotals(row, shape.margin());
    }
    if (row.size() > width) {
      throw row.fault("this row of the matrix is longer than the first");
    } else if (row.width() < width
        && shape.body().get(0).width() >= width - shape.margin()
        && (!shape.namedRows() || !shape.body().get(0).cells().contains(""))) {
      throw row.tooShort("this row of the matrix is shorter than the first");
    }
    for (int i = first; i < row.size(); i++) {
      String cell = row.natural(i) == 0 ? "0" : shape.plain(row.cell(i));
      if (!Cells.isValue(cell)) {
        throw row.fault(Malformed.quote(cell) + " is no value of a matrix");
      } else if (!Cells.isZero(cell)) {
        entries.add(lines.size());
        entries.add(i - first);
        outlier.count(Cells.isOne(cell) ? 1 : Numbers.roughValue(cell));
        if (draft.values.areWanted()) {
          values.add(Cells.isOne(cell) ? "1" : cell);
        } else if (!Cells.isOne(cell)) {
          draft.weighted();
        }
      }
    }
    Limits.checkSize(lines.size(), entries.size() / 2);
    rowNames.add(shape.namedRows() ? row.cell(shape.margin()) : "");
    lines.add(row.line());
  }

  private void join() {
    List<String> columnNames = shape.columnNames();
    int rows = lines.size();
    if (rows < shape.columns() && shape.startsSquare(sizeIsAnnounced)) {
      throw new Malformed(
          lines.topLong(),
          "the matrix ends after %s of %s rows, so some rows are missing; is the file cut off?"
              .formatted(rows, shape.columns()));
    }
    boolean sameNames = shape.namedRows() && Set.copyOf(columnNames).equals(Set.copyOf(rowNames));
    boolean oneMode =
        rows == shape.columns()
            && (sameNames || !shape.namedRows() || shape.hasDefaultNames() || shape.isSymmetric());
    // The two modes keep their own names only if those cannot be mistaken for each other.
    boolean marked =
        !oneMode
            && (!shape.namedRows()
                || columnNames.isEmpty()
                || !Collections.disjoint(Set.copyOf(rowNames), columnNames));
    for (int row = 0; row < rows; row++) {
      String name =
          shape.namedRows()
              ? rowNames.get(row)
              : oneMode && !columnNames.isEmpty() ? columnNames.get(row) : "" + (row + 1);
      draft.declare((marked && Numbers.isWhole(name) ? "r" : "") + name, lines.getLong(row));
    }
    int[] vertexOf = new int[shape.columns()];
    for (int column = 0; column < vertexOf.length; column++) {
      String name = columnNames.isEmpty() ? "" + (column + 1) : columnNames.get(column);
      vertexOf[column] =
          oneMode
              ? (sameNames ? draft.ids.find(name) : column)
              : draft.declare(
                  (marked && Numbers.isWhole(name) ? "c" : "") + name, lines.getLong(0));
    }
    draft.values.numbers.preview(values.stream(), Stream.empty());
    for (int i = 0; i < entries.size(); i += 2) {
      int entry = i / 2;
      draft.values.addWeighted(
          entries.getInt(i),
          vertexOf[entries.getInt(i + 1)],
          oneMode ? Way.UNSAID : Way.BOTH,
          lines.getLong(entries.getInt(i)),
          () -> values.get(entry));
    }
    checkNoEdge(oneMode ? rows * (rows - 1L) / 2 : (long) rows * shape.columns());
    String twoModes = "a two-mode matrix, read as a bipartite graph of its rows and columns";
    String numbered =
        shape.namedRows() || !columnNames.isEmpty() ? "" : "; vertices are numbered from 1";
    draft.note((oneMode ? "an adjacency matrix" : twoModes) + numbered);
  }

  /**
   * A matrix whose zeros and blanks leave nearly no pair apart may have another way to say that.
   */
  private void checkNoEdge(long pairs) {
    ReadOptions options = draft.options;
    OptionalDouble suspect = options.noEdge().isPresent() ? OptionalDouble.empty() : outlier.find();
    if (suspect.isPresent()
        && options.withinThresholds().test(suspect.getAsDouble())
        && draft.edges.build(draft.ids.size()).edges() >= NEARLY_ALL * pairs) {
      String value = BigDecimal.valueOf(suspect.getAsDouble()).stripTrailingZeros().toPlainString();
      throw new Malformed(
              lines.getLong(0),
              ("many cells of this matrix hold %s, which is far from its other values."
                      + " Say with --no-edge which value means no link. If only 0 does, name that")
                  .formatted(value))
          .proposing(Flags.of("no-edge", value));
    }
  }
}

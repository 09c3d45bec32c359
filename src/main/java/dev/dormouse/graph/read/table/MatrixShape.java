package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a matrix's values lie in a table.
 *
 * @param header the row that names its columns, if one does
 * @param namedRows whether each row starts with its name
 * @param body the sample's rows of values
 * @param columns the number of values in a row
 * @param noEdge what the user has said stands for no edge
 */
record MatrixShape(
    Optional<Row> header, boolean namedRows, List<Row> body, int columns, Optional<String> noEdge) {
  /**
   * The shape that the sample gives evidence of; or, if the user has said that it is a matrix, the
   * first that fits.
   */
  static Optional<MatrixShape> find(TableSample sample, ReadOptions options, boolean said) {
    List<Row> rows =
        sample.data().stream()
            .dropWhile(
                row -> row.width() < 2 || (row.cells().size() == 1 && !Cells.isValue(row.cell(0))))
            .toList();
    List<MatrixShape> fitting = new ArrayList<>();
    for (boolean headed : options.header().map(List::of).orElse(List.of(true, false))) {
      List<Row> body = rows.subList(Math.min(rows.size(), headed ? 1 : 0), rows.size());
      for (int names = 1; names >= 0 && !body.isEmpty(); names--) {
        MatrixShape shape =
            new MatrixShape(
                headed ? Optional.of(rows.get(0)) : Optional.empty(),
                names == 1,
                body,
                widthOf(rows, body) - names,
                options.noEdge());
        if (shape.fits(options.header().isPresent())) {
          fitting.add(shape);
        }
      }
    }
    return fitting.stream()
        .filter(MatrixShape::isEvident)
        .findFirst()
        .or(() -> fitting.stream().filter(shape -> said).findFirst());
  }

  /**
   * Some programs end each row with a delimiter. A matrix that leaves cells blank has real ones
   * there.
   */
  private static int widthOf(List<Row> rows, List<Row> body) {
    int filled = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return body.stream().allMatch(row -> row.cells().size() == filled) || rows.size() > body.size()
        ? filled
        : body.get(0).width();
  }

  int indent() {
    return namedRows ? 1 : 0;
  }

  /** R leaves out the corner above the rows' names. */
  List<String> columnNames() {
    return header
        .map(Row::cells)
        .map(cells -> cells.subList(Math.max(0, cells.size() - columns), cells.size()))
        .orElse(List.of());
  }

  private List<String> rowNames() {
    return namedRows ? body.stream().map(row -> row.cell(0)).toList() : List.of();
  }

  private String value(int row, int column) {
    return plain(body.get(row).cell(indent() + column));
  }

  /** A cell, with 0 in place of the user's mark for no edge. */
  String plain(String cell) {
    return noEdge.filter(mark -> Cells.isSame(cell, mark)).isPresent() ? "0" : cell;
  }

  private Stream<String> values() {
    return IntStream.range(0, body.size())
        .boxed()
        .flatMap(row -> IntStream.range(0, columns).mapToObj(column -> value(row, column)));
  }

  private static boolean areNames(List<String> cells) {
    return !cells.contains("") && Set.copyOf(cells).size() == cells.size();
  }

  private boolean fits(boolean headerIsSaid) {
    if (columns < 1 || !areNames(rowNames()) || !values().allMatch(Cells::isValue)) {
      return false;
    } else if (header.isEmpty()) {
      return !namedRows
          || !rowNames().stream().map(this::plain).allMatch(Cells::isValue)
          || (Column.counts(rowNames())
              && body.size() == columns
              && columns > 3
              && hasZeroDiagonal());
    }
    List<String> names = columnNames();
    boolean corner = header.get().cells().size() > columns;
    boolean numbers = names.stream().map(this::plain).allMatch(Cells::isValue);
    boolean numberedRows = rowNames().stream().allMatch(Numbers::isNumber);
    return names.size() == columns
        && areNames(names)
        && !(corner && Numbers.isNumber(header.get().cell(0)))
        && (namedRows || !numbers || headerIsSaid || (Column.counts(names) && columns > 2))
        // Without a blank corner, a first column of numbers is more likely to be values.
        && !(namedRows
            && numberedRows
            && corner
            && !header.get().cell(0).isEmpty()
            && !names.containsAll(rowNames())
            && !Column.counts(rowNames()));
  }

  private boolean isEvident() {
    int rows = body.size();
    if (ColumnNames.areKnown(columnNames())
        && !hasDefaultNames()
        && !columnNames().containsAll(namedRows ? rowNames() : List.of(""))) {
      return header.isPresent()
          && !namedRows
          && rows == columns
          && rows > 2
          && hasZeroDiagonal()
          && isSymmetric();
    } else if (namedRows
        && rows > 1
        && columnNames().containsAll(rowNames())
        && (columns > 3 || !Column.counts(columnNames()))) {
      return true;
    } else if (columns < 3
        || (rows < 3 && columns < 6)
        || body.stream().anyMatch(row -> row.width() < columns + indent())) {
      return false;
    }
    boolean sparse = 10 * values().filter(Cells::isZero).count() >= 3L * rows * columns;
    boolean blankCorner =
        namedRows
            && header
                .filter(row -> row.cell(0).isEmpty() || row.cells().size() == columns)
                .isPresent();
    return values().allMatch(cell -> Cells.isZero(cell) || Cells.isOne(cell))
        || (rows == columns
            && (hasZeroDiagonal() || hasMarkOnDiagonal() || (columns > 4 && isSymmetric())))
        || (rows < columns
            && columns > 4
            && hasZeroDiagonal()
            && (columns > 20 || (rows > 2 && isSymmetric())))
        || (sparse
            && (columns > 20 || (blankCorner && columns > 3) || (rows == columns && columns > 4)));
  }

  /** Whether the columns have no names but those that R, MATLAB or pandas make up. */
  boolean hasDefaultNames() {
    return columnNames().stream().allMatch(name -> name.matches("(V|X|Var|col(umn)?)?_?\\d+"));
  }

  /** A matrix that writes −1 or 9999 for no edge may write that on its diagonal too. */
  private boolean hasMarkOnDiagonal() {
    String mark = value(0, 0);
    return !mark.matches("\\d{1,2}")
        && IntStream.range(0, columns).allMatch(i -> value(i, i).equals(mark));
  }

  private boolean hasZeroDiagonal() {
    return IntStream.range(0, Math.min(body.size(), columns))
        .allMatch(i -> Cells.isZero(value(i, i)));
  }

  /** As far as the sample's rows show. */
  boolean isSymmetric() {
    int size = Math.min(body.size(), columns);
    return IntStream.range(0, size)
        .allMatch(i -> IntStream.range(0, i).allMatch(j -> value(i, j).equals(value(j, i))));
  }

  /** Whether the rows are the start of a square matrix of one set of vertices. */
  boolean startsSquare() {
    return (namedRows && header.isPresent() && !Column.counts(rowNames()))
        ? columnNames().containsAll(rowNames())
        : body.size() > 3 && hasZeroDiagonal() && isSymmetric();
  }
}

package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.ReadOptions;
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
 * @param margin the number of empty columns before it
 * @param noEdge what the user has said stands for no edge
 */
record MatrixShape(
    Optional<Row> header,
    boolean namedRows,
    List<Row> body,
    int columns,
    int margin,
    Optional<String> noEdge) {
  /** A list of edges seldom has more columns than this. */
  private static final int WIDE = 20;

  /** Two rows can show a matrix only if they are at least this wide. */
  private static final int WIDE_FOR_TWO_ROWS = 6;

  /** This percentage of zeros is common in a matrix, and rare among ids and weights. */
  private static final int SPARSE_PERCENT = 30;

  /**
   * The shape that the sample gives evidence of; or, if the user has said that it is a matrix, the
   * first that fits.
   */
  static Optional<MatrixShape> find(TableSample sample, ReadOptions options, boolean said) {
    List<Row> rows = sample.data();
    int margin =
        rows.stream()
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    // Where blanks stand for 0, the first column of a square matrix may be empty too.
    return find(rows, 0, options, said)
        .filter(shape -> margin == 0 || shape.isSquare())
        .or(() -> margin == 0 ? Optional.empty() : find(rows, margin, options, said));
  }

  private static Optional<MatrixShape> find(
      List<Row> data, int margin, ReadOptions options, boolean said) {
    List<Row> rows =
        data.stream()
            .map(row -> row.withoutFirst(margin))
            .dropWhile(row -> row.width() < 2 || (row.size() == 1 && !Cells.isValue(row.cell(0))))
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
                margin,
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
    int filled = rows.stream().mapToInt(Row::size).max().orElse(0);
    return body.stream().allMatch(row -> row.size() == filled) || rows.size() > body.size()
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
    return noEdge.filter(mark -> Numbers.isSame(cell, mark)).isPresent() ? "0" : cell;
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
    return columns > 0
        && areNames(rowNames())
        && values().allMatch(Cells::isValue)
        && (header.isPresent() ? headerFits(headerIsSaid) : !namedRows || rowNamesFitAlone());
  }

  /** With no header, numbers are rows' names only if they count the rows of a square matrix. */
  private boolean rowNamesFitAlone() {
    return !areValues(rowNames())
        || (Column.counts(rowNames())
            && isSquare()
            && columns >= PlainEdges.FEWEST_VERTICES
            && hasZeroDiagonal());
  }

  private boolean headerFits(boolean headerIsSaid) {
    List<String> names = columnNames();
    boolean unlikeValues =
        !areValues(names) || (Column.counts(names) && columns > PlainEdges.PLAIN_EDGE);
    return names.size() == columns
        && areNames(names)
        && (namedRows || headerIsSaid || unlikeValues)
        && (cornerFits()
            || (namedRows
                && names.equals(rowNames())
                && (headerIsSaid || hasIdsAroundZerosAndOnes())));
  }

  /**
   * Any symmetric matrix has its first row as its first column. Around only 0 and 1, those are ids.
   */
  private boolean hasIdsAroundZerosAndOnes() {
    return columns >= PlainEdges.FEWEST_VERTICES && isOfZerosAndOnes();
  }

  /** Under a corner that is not blank, a first column of numbers is more likely to be values. */
  private boolean cornerFits() {
    Row top = header.orElseThrow();
    boolean rowNamesMayBeValues =
        namedRows
            && rowNames().stream().allMatch(Numbers::isNumber)
            && !columnNames().containsAll(rowNames())
            && !Column.counts(rowNames());
    return top.size() <= columns
        || top.cell(0).isEmpty()
        || !(Numbers.isNumber(top.cell(0)) || rowNamesMayBeValues);
  }

  private boolean areValues(List<String> cells) {
    return cells.stream().map(this::plain).allMatch(Cells::isValue);
  }

  private boolean isSquare() {
    return body.size() == columns;
  }

  /** Whether a list of edges would hardly look like this. */
  private boolean isEvident() {
    if (hasHeaderOfAnotherTable()) {
      return header.isPresent()
          && !namedRows
          && isSquare()
          && columns > PlainEdges.PLAIN_EDGE
          && hasZeroDiagonal()
          && isSymmetric();
    }
    return namesRowsAsColumns()
        || (showsEnough() && (isOfZerosAndOnes() || hasTellingDiagonal() || isTellinglySparse()));
  }

  /** Names such as source, x or weight outweigh all but a perfect matrix below them. */
  private boolean hasHeaderOfAnotherTable() {
    return ColumnNames.areKnown(columnNames())
        && !hasDefaultNames()
        && !columnNames().containsAll(namedRows ? rowNames() : List.of(""));
  }

  /** A header of 0, 1 and 2 is no evidence: pandas writes it above a list of edges too. */
  private boolean namesRowsAsColumns() {
    return namedRows
        && body.size() > 1
        && columnNames().containsAll(rowNames())
        && (columns > PlainEdges.WEIGHTED_EDGE || !Column.counts(columnNames()));
  }

  /** Whether the rows are full, and large enough for a pattern in them to mean something. */
  private boolean showsEnough() {
    return columns > PlainEdges.PLAIN_EDGE
        && (body.size() >= PlainEdges.FEWEST_ROWS || columns >= WIDE_FOR_TWO_ROWS)
        && body.stream().allMatch(row -> row.width() >= columns + indent());
  }

  private boolean isOfZerosAndOnes() {
    return values().allMatch(cell -> Cells.isZero(cell) || Cells.isOne(cell));
  }

  /** No vertex is its own neighbour. The sample may hold only the first rows of a large matrix. */
  private boolean hasTellingDiagonal() {
    boolean widerThanEdges = columns > PlainEdges.TIMED_EDGE;
    if (isSquare()) {
      return hasZeroDiagonal() || hasMarkOnDiagonal() || (widerThanEdges && isSymmetric());
    }
    return body.size() < columns
        && widerThanEdges
        && hasZeroDiagonal()
        && (columns > WIDE || (body.size() >= PlainEdges.FEWEST_ROWS && isSymmetric()));
  }

  /** Many zeros, in rows that are too wide for edges. A blank corner makes that more likely. */
  private boolean isTellinglySparse() {
    long cells = (long) body.size() * columns;
    boolean blankCorner =
        namedRows
            && header.filter(row -> row.cell(0).isEmpty() || row.size() == columns).isPresent();
    return 100 * values().filter(Cells::isZero).count() >= SPARSE_PERCENT * cells
        && (columns > WIDE
            || (blankCorner && columns > PlainEdges.WEIGHTED_EDGE)
            || (isSquare() && columns > PlainEdges.TIMED_EDGE));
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

  /** Whether its header names two ends, or it has no names and the width of weighted edges. */
  boolean mayBeEdges() {
    return header
        .map(row -> !ColumnNames.ends(row.cells()).isEmpty() && !namesRowsAsColumns())
        .orElse(columns + indent() == PlainEdges.WEIGHTED_EDGE && !isSquare());
  }

  /** Whether it is square, and looks like the edges among one set of vertices. */
  boolean isOfOneMode() {
    return isSquare() && columns > PlainEdges.PLAIN_EDGE && (hasZeroDiagonal() || isSymmetric());
  }

  /** Whether the rows are the start of a square matrix of one set of vertices. */
  boolean startsSquare(boolean sizeIsAnnounced) {
    // Two rows of 0 and 1 are often symmetric by chance, and two rows of weights are not.
    boolean showsEnough =
        sizeIsAnnounced
            || body.size() >= PlainEdges.FEWEST_VERTICES
            || (body.size() > 1
                && columns > PlainEdges.WEIGHTED_EDGE
                && !Cells.isZero(value(0, 1))
                && !Cells.isOne(value(0, 1)));
    return (namedRows && header.isPresent() && !Column.counts(rowNames()))
        ? columnNames().containsAll(rowNames())
        : showsEnough && hasZeroDiagonal() && isSymmetric();
  }
}

package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.CoordinateNames;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds a table's header: a row of names that we know, or a row of text above columns of numbers.
 */
final class HeaderFinder {
  /** How far down a header is looked for. */
  static final int TITLE_ROWS = 12;

  private final TableSample sample;
  private final ReadOptions options;
  private final List<Row> data;

  HeaderFinder(TableSample sample, ReadOptions options) {
    this.sample = sample;
    this.options = options;
    data = sample.data();
  }

  Optional<Row> find() {
    if (options.header().equals(Optional.of(false))) {
      return Optional.empty();
    }
    Optional<Row> comment = inComment();
    if (comment.isPresent() && options.header().isEmpty()) {
      // With names in a comment, it takes clear evidence to call a row a header too.
      return first(
              i ->
                  isNamed(i)
                      && !ColumnNames.couldBeLabels(cells(i))
                      && (sample.isDelimited() || isTextOverNumbers(i)))
          .or(() -> comment);
    }
    return first(this::isNamed)
        .or(() -> first(this::isTextOverNumbers))
        .or(() -> first(this::isFromPandas))
        .or(() -> first(i -> options.header().isPresent()));
  }

  private Optional<Row> first(IntPredicate test) {
    return IntStream.range(0, Math.min(TITLE_ROWS, data.size()))
        .filter(test)
        .mapToObj(data::get)
        .findFirst();
  }

  private List<String> cells(int index) {
    return data.get(index).cells();
  }

  private List<Row> below(int index) {
    return data.subList(index + 1, data.size());
  }

  /** SNAP and NumPy put the names in the last comment. */
  private Optional<Row> inComment() {
    return sample.rows.stream()
        .takeWhile(Row::marked)
        .reduce((earlier, later) -> later)
        .map(this::unmarked)
        .filter(row -> data.isEmpty() || row.size() == cells(0).size())
        .filter(this::holdsNames);
  }

  private boolean holdsNames(Row comment) {
    List<String> names = comment.cells();
    if (sample.isDelimited()) {
      // A lone # may head a column of row numbers.
      return ColumnNames.areKnown(names) || (names.size() > 2 && names.get(0).isEmpty());
    }
    // Between spaces, a sentence such as "flights from here to there" must not move the columns.
    List<Integer> ends = ColumnNames.ends(names);
    return ColumnNames.areKnown(names)
        && (ends.isEmpty()
            || ends.equals(List.of(0, 1))
            || names.get(ends.get(0)).matches("(?i)source|src"));
  }

  /** pandas numbers the columns that have no name from 0, after an empty cell for its index. */
  private boolean isFromPandas(int index) {
    String row = String.join(",", cells(index));
    boolean overText =
        !below(index).isEmpty()
            && below(index).stream()
                .noneMatch(
                    other -> Numbers.isNumber(other.cell(0)) || Numbers.isNumber(other.cell(1)));
    return index == 0
        && sample.delimiter == ','
        && (row.matches(",0,1(,\\d+)*") || (row.matches("0,1(,2)?") && overText));
  }

  private Row unmarked(Row comment) {
    List<String> names = new ArrayList<>(comment.cells());
    names.set(0, names.get(0).replaceFirst("^[#%]+\\s*", ""));
    return comment.withCells(
        names.get(0).isEmpty() && !sample.isDelimited() ? names.subList(1, names.size()) : names);
  }

  private boolean isNamed(int index) {
    List<String> given = options.columns().stream().filter(name -> !Numbers.isWhole(name)).toList();
    if (!given.isEmpty()) {
      return given.stream().allMatch(name -> ColumnNames.indexOf(cells(index), name) >= 0);
    }
    return ColumnNames.ends(cells(index)).isEmpty() ? namesAxes(index) : namesEnds(index);
  }

  private boolean namesAxes(int index) {
    List<Integer> axes = CoordinateNames.among(cells(index));
    return !axes.isEmpty()
        && (below(index).isEmpty()
            ? cells(index).size() > 2
            : below(index).stream().anyMatch(row -> Numbers.isNumber(row.cell(axes.get(0)))));
  }

  /** Known names may also be a title's words, or the labels of an edge such as {@code u v}. */
  private boolean namesEnds(int index) {
    List<String> cells = cells(index);
    boolean weak = ColumnNames.couldBeLabels(cells);
    if (cells.stream().anyMatch(Numbers::isNumber) || isAboveBetterNames(index)) {
      return false;
    } else if (!weak && index == 0) {
      return true;
    }
    List<Integer> ends = ColumnNames.ends(cells);
    List<String> names = ends.stream().map(cells::get).toList();
    boolean recurs =
        data.stream()
            .filter(row -> !row.cells().equals(cells))
            .anyMatch(row -> ends.stream().map(row::cell).anyMatch(names::contains));
    boolean likeTheLabels =
        below(index).stream()
            .allMatch(row -> shape(row.cell(ends.get(0))).equals(shape(names.get(0))));
    return !recurs && (!weak || (index == 0 && !likeTheLabels) || isTextOverNumbers(index));
  }

  private boolean isAboveBetterNames(int index) {
    List<String> next = index + 1 < data.size() ? cells(index + 1) : List.of();
    return next.size() != cells(index).size()
        && ColumnNames.areKnown(next)
        && !ColumnNames.couldBeLabels(next);
  }

  /** node1 and node7 have one shape, and so have u and w. */
  static String shape(String label) {
    return label.length() == 1 && !Numbers.isNumber(label) ? "" : label.replaceAll("\\d+", "0");
  }

  private boolean isTextOverNumbers(int index) {
    List<String> cells = cells(index);
    return cells.size() > 1
        && !below(index).isEmpty()
        && cells.stream().noneMatch(Numbers::isNumber)
        && !namesVertices(index)
        && data.subList(0, index).stream().noneMatch(title -> title.all(Numbers::isNumber))
        && IntStream.range(0, cells.size())
            .anyMatch(column -> !cells.get(column).isEmpty() && hasNumbersBelow(index, column));
  }

  /**
   * An edge with a word among its values is no header: its ends occur again, or it has a value of
   * several lines beside ends that look like the others.
   */
  private boolean namesVertices(int index) {
    List<String> cells = cells(index);
    List<String> ends = cells.subList(0, 2);
    List<Row> others = below(index).stream().filter(row -> !row.cells().equals(cells)).toList();
    return !ends.contains("")
        && cells.size() > 2
        && (others.stream()
                .anyMatch(row -> ends.contains(row.cell(0)) || ends.contains(row.cell(1)))
            || (cells.stream().anyMatch(cell -> cell.contains("\n"))
                && others.stream().allMatch(row -> shape(row.cell(0)).equals(shape(ends.get(0))))));
  }

  private boolean hasNumbersBelow(int index, int column) {
    return Numbers.isNumber(below(index).get(0).cell(column))
        && below(index).stream()
            .filter(row -> !row.cell(column).isEmpty() && !row.cells().equals(cells(index)))
            .allMatch(row -> Numbers.isNumber(row.cell(column)));
  }
}

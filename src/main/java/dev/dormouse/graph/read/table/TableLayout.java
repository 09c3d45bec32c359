package dev.dormouse.graph.read.table;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.CoordinateNames;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table's data starts, and which columns hold what.
 *
 * @param sample the table's start
 * @param header the row of names, which may be a comment
 * @param names the header's names, or those that the user gave
 * @param body the sample's rows of data
 * @param positions whether the rows are positions and not edges
 * @param columns an edge's ends; or the id (−1 for none) and the axes
 */
record TableLayout(
    TableSample sample,
    Optional<Row> header,
    List<String> names,
    List<Row> body,
    boolean positions,
    List<Integer> columns) {

  static TableLayout of(TableSample start, ReadOptions options) throws IOException {
    Optional<Row> found = new HeaderFinder(start, options).find();
    TableSample sample = start.longer();
    long above = found.map(Row::line).orElse(0L);
    List<Row> body = sample.data().stream().filter(row -> row.line() > above).toList();
    // R quotes its row names, and gives them no cell in the header.
    Optional<Row> header =
        found.map(
            row ->
                hasRowNames(row, body) && body.get(0).startsQuoted()
                    ? row.withCells(Stream.concat(Stream.of(""), row.cells().stream()).toList())
                    : row);
    List<String> names =
        options.names().isEmpty() ? header.map(Row::cells).orElse(List.of()) : options.names();
    boolean saidEdges = options.isFormat(Format.EDGELIST) || options.columns().size() == 2;
    boolean positions =
        options.radius().isPresent()
            || options.isFormat(Format.POSITIONS)
            || (!saidEdges
                && ColumnNames.ends(names).isEmpty()
                && !CoordinateNames.among(names).isEmpty());
    if (!options.declaresLayout()) {
      Sections.refuseSecondTable(sample, body);
    }
    TableLayout open = new TableLayout(sample, header, names, body, positions, List.of());
    List<Integer> columns =
        !options.columns().isEmpty()
            ? open.givenColumns(options.columns())
            : positions ? open.axes() : open.ends(options);
    return new TableLayout(sample, header, names, body, positions, columns);
  }

  /** Whether the rows are one cell wider than their header, and start with 1, 2, 3 and so on. */
  private static boolean hasRowNames(Row header, List<Row> body) {
    return !body.isEmpty()
        && body.stream().allMatch(row -> row.size() == header.size() + 1)
        && IntStream.range(0, body.size()).allMatch(i -> body.get(i).cell(0).equals("" + (i + 1)));
  }

  boolean hasRowNames() {
    return header.filter(row -> hasRowNames(row, body)).isPresent();
  }

  Malformed refusal(long line, String cause) {
    return sample.refusal(line, cause);
  }

  /** The header, unless it is a comment. */
  Optional<Row> plainHeader() {
    return header.filter(row -> !row.marked());
  }

  /** The rows above the header. */
  List<Row> titles() {
    long line = header.map(Row::line).orElse(0L);
    return sample.data().stream().filter(row -> row.line() < line).toList();
  }

  /** The data is on the lines after this one. */
  long above() {
    return Math.max(
        header.map(Row::line).orElse(0L),
        sample.rows.isEmpty() ? 0 : sample.rows.get(0).line() - 1);
  }

  /** The column of a name, or of a number from 1; or −1. */
  int column(String name) {
    int named = ColumnNames.indexOf(names, name);
    return named < 0 && name.matches("\\d{1,5}") ? Integer.parseInt(name) - 1 : named;
  }

  /** The flag that names some columns by their numbers. */
  static Flags numbered(List<Integer> columns) {
    return Flags.of(
        "columns",
        columns.stream().map(column -> Integer.toString(column + 1)).collect(joining(",")));
  }

  /** Flags that take the same ends with no guess. */
  Flags confirming(ReadOptions options) {
    List<Integer> named = ColumnNames.ends(names);
    boolean usual =
        !options.columns().isEmpty()
            || columns.equals(named.isEmpty() ? List.of(indent(), indent() + 1) : named);
    return Flags.of("format", "edgelist").and(usual ? Flags.NONE : numbered(columns));
  }

  private List<Integer> givenColumns(List<String> wanted) {
    if (positions ? wanted.size() < 2 || wanted.size() > 4 : wanted.size() != 2) {
      throw new InputException(
          "--columns takes SOURCE,TARGET; or with --radius X,Y or ID,X,Y or ID,X,Y,Z.");
    }
    List<Integer> columns =
        new ArrayList<>(positions && wanted.size() == 2 ? List.of(-1) : List.of());
    for (String name : wanted) {
      int column = column(name);
      if (column < 0 || columns.contains(column)) {
        throw new Malformed(
            header.map(Row::line).orElse(1L),
            "there is no column "
                + Malformed.quote(name)
                + ", or it is given twice"
                + (names.isEmpty() ? "" : "; the header has " + names));
      }
      columns.add(column);
    }
    return columns;
  }

  private List<String> firstRow() {
    return names.isEmpty() && !body.isEmpty() ? body.get(0).cells() : names;
  }

  /** A spreadsheet's table may start some columns in, and pandas puts an unnamed index first. */
  int indent() {
    return (int) firstRow().stream().takeWhile(String::isEmpty).count();
  }

  private List<Integer> ends(ReadOptions options) {
    List<Integer> named = ColumnNames.ends(names);
    if (named.isEmpty() && !options.names().isEmpty()) {
      throw new InputException("--names must have source and target, or x and y, or lat and lon.");
    } else if (options.declaresLayout() || body.isEmpty()) {
      return named.isEmpty() ? List.of(indent(), indent() + 1) : named;
    }
    RowShapes shapes = new RowShapes(this, options);
    shapes.checkIsOneTable(named);
    try {
      shapes.checkRows(named);
      return named.isEmpty() ? EndColumns.find(this, options.picksLines()) : named;
    } catch (Malformed unclear) {
      throw unclear.proposing(
          () -> named.isEmpty() || hasRowNames() ? Proposals.of(this) : List.of());
    }
  }

  private List<Integer> axes() {
    List<Integer> axes = CoordinateNames.among(names);
    if (!axes.isEmpty()) {
      return Stream.concat(Stream.of(ColumnNames.id(names, axes)), axes.stream()).toList();
    }
    int indent = indent();
    int width = firstRow().size() - indent;
    if (!ColumnNames.ends(names).isEmpty()
        || width < 2
        || width > 4
        || (!names.isEmpty() && width == 4)) {
      boolean canBeNamed = width >= 2 && !body.stream().allMatch(Row::isWorded);
      throw sample.refusal(
          above(),
          "--radius needs positions, and these columns are not clearly id, x, y and perhaps z"
              + (canBeNamed ? "; say with --names which are which" : ""));
    }
    Column first = new Column(body, indent);
    boolean decimals =
        first.kind == Column.Kind.FRACTION
            || (first.kind == Column.Kind.WHOLE
                && !first.isCounter()
                && !Numbers.isWhole(body.get(0).cell(indent)));
    if (width == 4 && decimals) {
      throw sample.refusal(
          above(), "these four columns have no id; say with --names which are x, y and z");
    } else if (width == 4 && body.size() > 1 && new Column(body, indent + 1).distinct() == 1) {
      // Cooja's mobility files have a time after the id. A constant adds nothing to a distance.
      return List.of(indent, indent + 2, indent + 3);
    }
    return IntStream.concat(
            width == 2 || decimals ? IntStream.of(-1) : IntStream.empty(),
            IntStream.range(indent, indent + width))
        .boxed()
        .toList();
  }
}

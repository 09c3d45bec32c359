package dev.dormouse.graph.read.table;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.Malformed;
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
 * @param body the sample's rows of data
 * @param positions whether the rows are positions and not edges
 * @param columns an edge's ends; or the id (−1 for none) and the axes
 */
record TableLayout(
    TableSample sample,
    Optional<Row> header,
    List<Row> body,
    boolean positions,
    List<Integer> columns) {

  static TableLayout of(TableSample sample, ReadOptions options) {
    Optional<Row> found = new HeaderFinder(sample, options).find();
    long above = found.map(Row::line).orElse(0L);
    List<Row> body = sample.data().stream().filter(row -> row.line() > above).toList();
    // R quotes its row names, and gives them no cell in the header.
    Optional<Row> header =
        found.map(
            row ->
                hasRowNames(row, body) && body.get(0).startsQuoted()
                    ? new Row(
                        row.line(),
                        Stream.concat(Stream.of(""), row.cells().stream()).toList(),
                        row.marker())
                    : row);
    List<String> names = header.map(Row::cells).orElse(List.of());
    boolean saidEdges =
        options.format().equals(Optional.of(Format.EDGELIST)) || options.columns().size() == 2;
    boolean positions =
        options.radius().isPresent()
            || options.format().equals(Optional.of(Format.POSITIONS))
            || (!saidEdges
                && ColumnNames.ends(names).isEmpty()
                && !ColumnNames.axes(names).isEmpty());
    List<Integer> columns =
        options.columns().isEmpty()
            ? guessColumns(header, body, positions)
            : givenColumns(options.columns(), header, positions);
    return new TableLayout(sample, header, body, positions, columns);
  }

  /** Whether the rows are one cell wider than their header, and start with 1, 2, 3 and so on. */
  static boolean hasRowNames(Row header, List<Row> body) {
    return !body.isEmpty()
        && IntStream.range(0, body.size())
            .allMatch(
                i ->
                    body.get(i).cells().size() == header.cells().size() + 1
                        && body.get(i).cell(0).equals("" + (i + 1)));
  }

  List<String> names() {
    return header.map(Row::cells).orElse(List.of());
  }

  /** The data is on the lines after this one. */
  long above() {
    return Math.max(
        header.map(Row::line).orElse(0L),
        sample.rows.isEmpty() ? 0 : sample.rows.get(0).line() - 1);
  }

  private static List<Integer> givenColumns(
      List<String> wanted, Optional<Row> header, boolean positions) {
    if (positions ? wanted.size() < 2 || wanted.size() > 4 : wanted.size() != 2) {
      throw new InputException(
          "--columns takes SOURCE,TARGET; or with --radius X,Y or ID,X,Y or ID,X,Y,Z.");
    }
    List<String> names = header.map(Row::cells).orElse(List.of());
    List<Integer> columns =
        new ArrayList<>(positions && wanted.size() == 2 ? List.of(-1) : List.of());
    for (String name : wanted) {
      int named = ColumnNames.indexOf(names, name);
      int column = named < 0 && name.matches("\\d{1,5}") ? Integer.parseInt(name) - 1 : named;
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

  private static List<Integer> guessColumns(
      Optional<Row> header, List<Row> body, boolean positions) {
    List<String> names = header.map(Row::cells).orElse(List.of());
    List<Integer> ends = ColumnNames.ends(names);
    // A spreadsheet's table may start some columns in, and pandas puts an unnamed index first.
    List<String> first =
        header.or(() -> body.stream().findFirst()).map(Row::cells).orElse(List.of());
    int indent = (int) first.stream().takeWhile(String::isEmpty).count();
    if (!positions) {
      return ends.isEmpty() ? List.of(indent, indent + 1) : ends;
    }
    List<Integer> axes = ColumnNames.axes(names);
    if (!axes.isEmpty()) {
      return Stream.concat(Stream.of(ColumnNames.id(names, axes)), axes.stream()).toList();
    }
    int width = first.size() - indent;
    if (!ends.isEmpty() || width < 2 || width > 4 || (header.isPresent() && width == 4)) {
      throw new Malformed(
          header.map(Row::line).orElse(1L),
          "--radius needs positions, and these columns are not clearly id, x, y and perhaps z; give --columns");
    }
    return width == 2
        ? List.of(-1, indent, indent + 1)
        : IntStream.range(indent, indent + width).boxed().toList();
  }
}

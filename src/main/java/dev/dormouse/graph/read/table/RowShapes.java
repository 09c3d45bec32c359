package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.NeighbourLists;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses a table whose rows are not all of one kind, so that they cannot all be edges. */
final class RowShapes {

  private static final String UNEVEN =
      "the rows differ in length, or hold more than two ids, as in an adjacency list. If a label has spaces, quote it";

  /** Two rows of whole numbers that are wider than this are no longer taken for two edges. */
  private static final int WIDEST_PAIR_OF_EDGES = 5;

  /** One row of words stands out as a header among this many rows. */
  private static final int ROWS_AROUND_A_HEADER = 8;

  private final TableLayout layout;
  private final List<Row> body;
  private final ReadOptions options;
  private final int named;
  private final int least;

  RowShapes(TableLayout layout, ReadOptions options) {
    this.layout = layout;
    this.options = options;
    body = layout.body();
    named = layout.header().map(Row::size).orElse(0);
    least = body.stream().mapToInt(Row::size).filter(size -> size > 1).min().orElse(2);
  }

  /** Checks that the rows are one table. The header may have named their ends. */
  void checkIsOneTable(List<Integer> namedEnds) {
    if (namedEnds.isEmpty() && !layout.hasRowNames()) {
      checkTitle();
      List<Row> later = body.stream().skip(1).filter(row -> row.size() > 1).toList();
      int start = Sections.edgesAfterVertices(later, body.get(0).cell(0));
      if (start > 0) {
        throw layout.refusal(
            later.get(start).line(),
            "a second section starts about here: first vertices, then edges");
      }
      checkForASecondHeader(later);
    }
  }

  /** Checks that each row can be one edge. */
  void checkRows(List<Integer> namedEnds) {
    long first = body.get(0).line();
    if (layout.hasRowNames()) {
      throw layout.refusal(
          first, "the rows are wider than the header, so their first cell may be a row number");
    } else if (namedEnds.isEmpty() && listsNeighbours()) {
      throw layout.refusal(first, UNEVEN);
    } else if (namedEnds.isEmpty() && isTransposed()) {
      throw layout.refusal(
          first,
          "these two long rows seem to be the sources and the targets; save them transposed, with an edge a row");
    }
    for (Row row : body) {
      if (row.cell(0).matches("\\([^)]*") || hasSplitLabels(row)) {
        throw layout.refusal(
            row.line(), "a label seems to be split; put the labels in double quotes");
      } else if (row.size() > 1 && isOverlong(row)) {
        throw layout.refusal(row.line(), UNEVEN);
      }
    }
  }

  private boolean isTransposed() {
    return body.size() == 2
        && least > WIDEST_PAIR_OF_EDGES
        && body.stream().allMatch(row -> row.all(Column::isWhole));
  }

  /**
   * The rest of a value that has a line break in it can look like a header, which would make the
   * edge above it a title.
   */
  private void checkTitle() {
    if (options.header().isPresent()) {
      return;
    }
    Set<String> ids =
        body.stream().flatMap(row -> row.cells().stream().limit(2)).collect(Collectors.toSet());
    for (Row title : layout.titles()) {
      List<String> ends = List.of(title.cell(0), title.cell(1));
      if (ends.stream().allMatch(Numbers::isWhole) || ids.containsAll(ends)) {
        throw layout.refusal(
            title.line(),
            "this row looks like an edge, and the one below it like a header. If a value has a"
                + " line break, join its lines. If this row is a title, leave it out with --lines A-B");
      }
    }
  }

  private void checkForASecondHeader(List<Row> rows) {
    List<Row> worded = rows.stream().filter(Row::isWorded).toList();
    if (worded.size() == 1
        && rows.size() >= ROWS_AROUND_A_HEADER
        && ColumnNames.areKnown(worded.get(0).cells())) {
      throw layout.refusal(
          worded.get(0).line(), "a second section starts here, under a header of its own");
    }
  }

  /** A table of one width is taken for edges with values, whatever those are. */
  private boolean listsNeighbours() {
    List<List<String>> lists =
        body.stream()
            .map(row -> NeighbourLists.idsIn(row.cells()))
            .filter(ids -> !ids.isEmpty())
            .toList();
    boolean plainTable =
        lists.stream().allMatch(ids -> ids.size() == least) && !body.get(0).cell(0).contains(":");
    return !plainTable
        && lists.size() >= PlainEdges.FEWEST_ROWS
        && (body.stream().anyMatch(row -> row.size() != least)
            || new Column(body, 0).overlap(new Column(body, 1)) == 0
            || lists.stream().flatMap(ids -> ids.stream().skip(2)).allMatch(Numbers::isWhole))
        && new NeighbourLists(lists.stream()).areMoreThanEdges();
  }

  private boolean isOverlong(Row row) {
    int width = row.size();
    if (layout.sample().isDelimited()) {
      // Surplus cells may be an unquoted delimiter in a label; a row name before R's columns is one
      // too.
      return layout.header().isPresent()
          ? width > named && !Numbers.isNumber(row.cell(width - 1))
          : width > least + 2;
    }
    boolean optionalNumbers =
        width <= Math.max(PlainEdges.TIMED_EDGE, named)
            && row.cells().stream().skip(least).allMatch(Numbers::isNumber);
    boolean trailingText =
        row.cell(2).matches("[{#%].*")
            || (Numbers.isNumber(row.cell(0))
                && Numbers.isNumber(row.cell(1))
                && !row.all(Numbers::isNumber));
    return width > least && !optionalNumbers && !trailingText;
  }

  /** NetworkX writes its attributes third, so more words before them are names with spaces. */
  private boolean hasSplitLabels(Row row) {
    return !layout.sample().isDelimited()
        && !row.cell(2).startsWith("{")
        && row.cells().stream().skip(3).anyMatch(cell -> cell.startsWith("{"));
  }
}

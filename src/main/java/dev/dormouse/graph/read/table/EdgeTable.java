package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.PythonDict;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** An edge a row. */
final class EdgeTable {
  private final Draft draft;
  private final int source;
  private final int target;
  private final boolean twoMode;
  private final Way way;

  /**
   * The column of the edges' values, or −1 if they are in a Python dictionary or are not wanted.
   */
  private final int value;

  /** That of their values for the way back, or −1. */
  private final int reverse;

  private final boolean quotesMayBeOpen;
  private final long[] numbers = new long[1024];
  private int waiting;
  private long rows;
  private boolean wider;
  private boolean firstEdgeIsTouched;

  private EdgeTable(TableLayout layout, boolean twoMode, Way way, Draft draft) {
    this.way = way;
    this.draft = draft;
    this.source = layout.columns().get(0);
    this.target = layout.columns().get(1);
    this.twoMode = twoMode;
    quotesMayBeOpen = !layout.sample().isDelimited();
    value = draft.values.wanted().map(name -> valueColumn(layout, name)).orElse(-1);
    if (value >= 0) {
      draft.values.numbers.preview(
          layout.body().stream().map(row -> row.cell(value)),
          layout.body().stream().flatMap(row -> row.cellsBut(0, layout.columns())));
    }
    if (value >= 0 && value < layout.names().size()) {
      draft.values.called(layout.names().get(value));
      draft.values.sourceIsCalled(source < layout.names().size() ? layout.names().get(source) : "");
    }
    reverse = draft.values.reverse().map(layout::column).orElse(-1);
  }

  /** In a table that has no such name, the weight is what follows the ends. */
  private int valueColumn(TableLayout layout, String name) {
    int named = layout.column(name);
    if (named < 0 && layout.body().stream().anyMatch(row -> row.cell(2).startsWith("{"))) {
      return -1;
    }
    int after = Math.max(source, target) + 1;
    int column =
        named < 0 && name.equals(EdgeValues.WEIGHT) && layout.names().size() <= after + 1
            ? after
            : named;
    if (column < 0 || layout.columns().contains(column)) {
      throw layout.refusal(
          layout.above(),
          "the edges' values are needed, and there is no column "
              + Malformed.quote(name)
              + " beside their ends. Give --edge-value with the column's name, or its number from 1");
    }
    return column;
  }

  static void read(TextInput text, TableLayout layout, Draft draft) throws IOException {
    char delimiter = layout.sample().delimiter;
    boolean plain =
        delimiter == TableSample.WHITESPACE
            || (delimiter == '\t' && layout.plainHeader().isEmpty());
    draft.format = plain ? Format.EDGELIST : delimiter == '\t' ? Format.TSV : Format.CSV;
    String head = text.head();
    // KONECT numbers the two sides of a bipartite graph separately.
    boolean twoMode = head.startsWith("% bip");
    // Gephi says in a column which way its edges go.
    int type = layout.column("type");
    boolean directed =
        head.startsWith("% asym")
            || head.startsWith("# Directed")
            || (type >= 0
                && layout.body().stream()
                    .anyMatch(row -> row.cell(type).equalsIgnoreCase("directed")));
    if (twoMode) {
      draft.note("a KONECT bipartite graph: the ids of its second side start with b");
    } else if (directed) {
      draft.directed();
    }
    EdgeTable table = new EdgeTable(layout, twoMode, directed ? Way.ONE : Way.UNSAID, draft);
    long lastLine = TableReader.forEachRow(text, layout, draft, table::take);
    table.flush();
    WholeTable.check(layout, head, table.rows, lastLine, draft);
    FirstRow.check(layout, table.rows, table.firstEdgeIsTouched, draft);
    table.leaveClues(layout);
    if (table.wider) {
      draft.note(
          "edges are in columns %s and %s".formatted(table.source + 1, table.target + 1)
              + (table.value < 0 ? "; the others were dropped" : ""));
    }
  }

  private void leaveClues(TableLayout layout) {
    Clues clues = draft.clues;
    clues.ends = layout.columns();
    clues.confirming = Optional.of(layout.confirming(draft.options));
    layout.sample().data().stream()
        .filter(title -> title.line() <= layout.above())
        .forEach(title -> clues.counts.findIn(String.join(" ", title.cells())));
    if (ColumnNames.ends(layout.names()).equals(layout.columns())) {
      return;
    }
    for (Row row : layout.body()) {
      List<String> unused =
          row.cellsBut(layout.names().size(), List.of(source, target, value, reverse))
              .takeWhile(cell -> !cell.matches("[{#%].*"))
              .filter(cell -> !cell.isEmpty())
              .toList();
      clues.guessedRows.add(
          new Clues.Row(List.of(row.cell(source), row.cell(target)), unused, row.cells()));
    }
  }

  private void take(Rows row) {
    wider |= row.size() > 2;
    long from =
        twoMode || draft.values.areWanted() || Math.max(source, target) >= row.size()
            ? -1
            : row.natural(source);
    long to = from < 0 ? -1 : row.natural(target);
    if (to < 0 || waiting == numbers.length) {
      flush();
    }
    if (to < 0) {
      int first = vertex(row, source, "");
      int second = vertex(row, target, twoMode ? "b" : "");
      draft.values.add(first, second, way, row.line(), name -> attribute(row, name));
      count(first, second);
    } else {
      numbers[waiting++] = from;
      numbers[waiting++] = to;
    }
  }

  private String attribute(Rows row, String name) {
    if (value < 0) {
      return PythonDict.get(String.join(" ", row.cells()), name);
    }
    int column = name.equalsIgnoreCase(draft.values.wanted().orElseThrow()) ? value : reverse;
    return row.cellOrEmpty(column);
  }

  /** Numbers are looked up in a batch, so that their cache misses overlap. */
  private void flush() {
    for (int i = 0; i < waiting; i++) {
      numbers[i] = draft.ids.add(numbers[i]);
    }
    for (int i = 0; i < waiting; i += 2) {
      draft.edges.edge((int) numbers[i], (int) numbers[i + 1]);
      count((int) numbers[i], (int) numbers[i + 1]);
    }
    waiting = 0;
  }

  private void count(int from, int to) {
    firstEdgeIsTouched |= rows++ > 0 && Math.min(from, to) < 2;
  }

  private int vertex(Rows row, int column, String prefix) {
    long number = column < row.size() && prefix.isEmpty() ? row.natural(column) : -1;
    if (number >= 0) {
      return draft.ids.add(number);
    }
    String id = row.cellOrEmpty(column);
    if (id.isEmpty()
        || (quotesMayBeOpen && id.matches("[#%]") && ((Words) row).raw(column).equals(id))) {
      TableReader.refuseTotals(row, 0);
      throw row.tooShort(
              "an edge needs two vertices, and %s has none in column %s"
                  .formatted(Malformed.quote(String.join(" ", row.cells())), column + 1))
          .ofLayout();
    } else if (quotesMayBeOpen && id.startsWith("\"") && ((Words) row).raw(column).equals(id)) {
      throw row.fault("a quote is misplaced or never closed");
    }
    return draft.ids.add(prefix + id);
  }
}

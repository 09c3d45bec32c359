package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;

/** An edge a row. */
final class EdgeTable {
  private final Draft draft;
  private final int source;
  private final int target;
  private final boolean twoMode;
  private final boolean quotesMayBeOpen;
  private final long[] numbers = new long[1024];
  private int waiting;
  private long rows;
  private boolean wider;
  private boolean firstEdgeIsTouched;

  private EdgeTable(TableLayout layout, boolean twoMode, Draft draft) {
    this.draft = draft;
    this.source = layout.columns().get(0);
    this.target = layout.columns().get(1);
    this.twoMode = twoMode;
    quotesMayBeOpen = layout.sample().delimiter == TableSample.WHITESPACE;
  }

  static void read(TextInput text, TableLayout layout, ReadOptions options, Draft draft)
      throws IOException {
    char delimiter = layout.sample().delimiter;
    boolean plain =
        delimiter == TableSample.WHITESPACE
            || (delimiter == '\t' && layout.header().filter(row -> !row.marked()).isEmpty());
    draft.format = plain ? Format.EDGELIST : delimiter == '\t' ? Format.TSV : Format.CSV;
    String head = text.head();
    // KONECT numbers the two sides of a bipartite graph separately.
    boolean twoMode = head.startsWith("% bip");
    if (twoMode) {
      draft.note("a KONECT bipartite graph: the ids of its second side start with b");
    } else if (head.startsWith("% asym") || head.startsWith("# Directed")) {
      draft.directed();
    }
    Lookalikes doubts = new Lookalikes(layout, options);
    doubts.beforeReading();
    EdgeTable table = new EdgeTable(layout, twoMode, draft);
    long lastLine = TableReader.forEachRow(text, layout, draft, table::take);
    table.flush();
    doubts.afterReading(head, table.rows, lastLine, draft.ids);
    doubts.checkFirstRow(table.rows, table.firstEdgeIsTouched, draft.ids);
    if (table.wider) {
      draft.note(
          "edges are in columns "
              + (table.source + 1)
              + " and "
              + (table.target + 1)
              + "; the others were dropped");
    }
  }

  private void take(Rows row) {
    wider |= row.size() > 2;
    long from = twoMode || Math.max(source, target) >= row.size() ? -1 : row.natural(source);
    long to = from < 0 ? -1 : row.natural(target);
    if (to < 0 || waiting == numbers.length) {
      flush();
    }
    if (to < 0) {
      add(vertex(row, source, ""), vertex(row, target, twoMode ? "b" : ""));
    } else {
      numbers[waiting++] = from;
      numbers[waiting++] = to;
    }
  }

  /** Numbers are looked up in a batch, so that their cache misses overlap. */
  private void flush() {
    for (int i = 0; i < waiting; i++) {
      numbers[i] = draft.ids.add(numbers[i]);
    }
    for (int i = 0; i < waiting; i += 2) {
      add((int) numbers[i], (int) numbers[i + 1]);
    }
    waiting = 0;
  }

  private void add(int from, int to) {
    draft.edges.edge(from, to);
    firstEdgeIsTouched |= rows++ > 0 && Math.min(from, to) < 2;
  }

  private int vertex(Rows row, int column, String prefix) {
    long number = column < row.size() && prefix.isEmpty() ? row.natural(column) : -1;
    if (number >= 0) {
      return draft.ids.add(number);
    }
    String id = column < row.size() ? row.cell(column) : "";
    if (id.isEmpty()
        || (quotesMayBeOpen && id.matches("[#%]") && ((Words) row).raw(column).equals(id))) {
      throw row.fault(
          "an edge needs two vertices, and "
              + Malformed.quote(String.join(" ", row.cells()))
              + " has none in column "
              + (column + 1)
              + "; is the file cut off, or of another --format?");
    } else if (quotesMayBeOpen && id.startsWith("\"") && ((Words) row).raw(column).equals(id)) {
      throw row.fault("a quote is misplaced or never closed");
    }
    return draft.ids.add(prefix + id);
  }
}

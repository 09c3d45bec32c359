package dev.dormouse.graph.read.table;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses what shows only once a table of edges has been read to its end. */
final class WholeTable {
  private static final Pattern SNAP_COUNT =
      Pattern.compile("(?m)^# Nodes: \\d+,? Edges: (\\d{1,18})\\s*$");
  private static final Pattern KONECT_COUNT =
      Pattern.compile("\\A% (?:sym|asym|bip)\\b.*\n% (\\d{1,18}) \\d+ \\d+");

  /** In a list of all pairs, a 0 beside more than one pair in this many may mean no edge. */
  private static final int PAIRS_FOR_EACH_ZERO = 10;

  private final TableLayout layout;
  private final ReadOptions options;
  private final List<Row> body;

  WholeTable(TableLayout layout, ReadOptions options) {
    this.layout = layout;
    this.options = options;
    body = layout.body();
  }

  /** A list of all pairs, many with a 0 beside them, says which pairs are no edge. */
  void checkAllPairs(long rows, Draft draft) {
    long n = draft.ids.size();
    int value = Collections.max(layout.columns()) + 1;
    long zeros =
        body.stream()
            .filter(
                row ->
                    Cells.isZero(row.cell(value))
                        && !row.cell(value).isEmpty()
                        && !row.cell(value - 1).equals(row.cell(value - 2)))
            .count();
    if (!options.declaresLayout()
        && !draft.values.areWanted()
        && n >= PlainEdges.FEWEST_VERTICES
        && rows >= n * (n - 1) / 2
        && PAIRS_FOR_EACH_ZERO * zeros > body.size()
        && draft.edges.build((int) n).edges() == n * (n - 1) / 2) {
      throw layout
          .sample()
          .refusal(
              body.get(0).line(), "every pair is listed, and many with a 0, which may mean no link")
          .proposing(
              () -> {
                Flags column = Flags.of("edge-value", Integer.toString(value + 1));
                return List.of(column.and("min-delivery", "0.01"), column.and("no-edge", "0"));
              });
    }
  }

  void checkCounts(String head, long rows, long lastLine, Ids ids) {
    if (options.declaresLayout()) {
      return;
    } else if (rows == 0 && layout.header().isEmpty()) {
      throw new Malformed(lastLine, "the file holds no edge");
    }
    for (Pattern count : List.of(SNAP_COUNT, KONECT_COUNT)) {
      Matcher declared = count.matcher(head);
      if (declared.find()
          && rows < Long.parseLong(declared.group(1))
          && 2 * rows != Long.parseLong(declared.group(1))) {
        throw new Malformed(
            lastLine,
            "the file ends after "
                + rows
                + " of the "
                + declared.group(1)
                + " edges that its comment announces; if it is not cut off, mend that comment");
      }
    }
    for (String id : ids.texts()) {
      if (id.endsWith(".0")
          && Numbers.isWhole(id.substring(0, id.length() - 2))
          && ids.find(id.substring(0, id.length() - 2)) >= 0) {
        throw new InputException("The id " + id + " also occurs without its .0. Write it one way.");
      }
    }
  }
}

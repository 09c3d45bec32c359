package dev.dormouse.graph.read.table;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;

/** Refuses what shows only once a table of edges has been read to its end. */
final class WholeTable {
  private static final Pattern SNAP_COUNT =
      Pattern.compile("(?m)^# Nodes: \\d+,? Edges: (\\d{1,18})\\s*$");
  private static final Pattern KONECT_COUNT =
      Pattern.compile("\\A% (?:sym|asym|bip)\\b.*\n% (\\d{1,18}) \\d+ \\d+");

  /** In a list of all pairs, a 0 beside more than one pair in this many may mean no edge. */
  private static final int PAIRS_FOR_EACH_ZERO = 10;

  private WholeTable() {}

  /** Checks a table of so many rows, given its start and its last line. */
  static void check(TableLayout layout, String head, long rows, long lastLine, Draft draft) {
    if (draft.options.declaresLayout()) {
      return;
    } else if (rows == 0 && layout.header().isEmpty()) {
      throw new Malformed(lastLine, "the file holds no edge");
    }
    checkAllPairs(layout, rows, draft);
    checkCounts(head, rows, lastLine);
    checkSpellings(draft.ids);
  }

  /** A list of all pairs, many with a 0 beside them, says which pairs are no edge. */
  private static void checkAllPairs(TableLayout layout, long rows, Draft draft) {
    List<Row> body = layout.body();
    long n = draft.ids.size();
    int value = Collections.max(layout.columns()) + 1;
    long zeros =
        body.stream()
            .filter(row -> Cells.isZero(row.cell(value)) && !row.cell(value).isEmpty())
            .filter(row -> !row.cell(value - 1).equals(row.cell(value - 2)))
            .count();
    if (!draft.values.areWanted()
        && n >= PlainEdges.FEWEST_VERTICES
        && rows >= n * (n - 1) / 2
        && PAIRS_FOR_EACH_ZERO * zeros > body.size()
        && draft.edges.build((int) n).edges() == n * (n - 1) / 2) {
      Flags column = Flags.of("edge-value", Integer.toString(value + 1));
      throw layout
          .refusal(
              body.get(0).line(), "every pair is listed, and many with a 0, which may mean no link")
          .proposing(() -> List.of(column.and("min-delivery", "0.01"), column.and("no-edge", "0")));
    }
  }

  private static void checkCounts(String head, long rows, long lastLine) {
    for (Pattern count : List.of(SNAP_COUNT, KONECT_COUNT)) {
      Matcher comment = count.matcher(head);
      long announced = comment.find() ? Long.parseLong(comment.group(1)) : 0;
      if (rows < announced && 2 * rows != announced) {
        throw new Malformed(
            lastLine,
            "the file ends after %s of the %s edges that its comment announces;"
                    .formatted(rows, announced)
                + " if it is not cut off, mend that comment");
      }
    }
  }

  private static void checkSpellings(Ids ids) {
    for (String id : ids.texts()) {
      String whole = Strings.CS.removeEnd(id, ".0");
      if (id.endsWith(".0") && Numbers.isWhole(whole) && ids.find(whole) >= 0) {
        throw new InputException("The id " + id + " also occurs without its .0. Write it one way.");
      }
    }
  }
}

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

/**
 * Refuses what shows only once a table of edges has been read to its end. Each error names the flag
 * that settles it.
 */
final class WholeTable {
  private static final Pattern SNAP_COUNT =
      Pattern.compile("(?m)^# Nodes: \\d+,? Edges: (\\d{1,18})\\s*$");
  private static final Pattern KONECT_COUNT =
      Pattern.compile("\\A% (?:sym|asym|bip)\\b.*\n% (\\d{1,18}) \\d+ \\d+");

  /** In a list of all pairs, a 0 beside more than one pair in this many may mean no edge. */
  private static final int PAIRS_FOR_EACH_ZERO = 10;

  /** A row is unlike the others only if there are at least this many of them. */
  private static final int FEWEST_ALIKE = 4;

  /** A row of counts gives the vertices, the edges, and at most two numbers more. */
  private static final int MOST_COUNTS = 4;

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
        && !draft.values().areWanted()
        && n >= Usual.FEWEST_VERTICES
        && rows >= n * (n - 1) / 2
        && PAIRS_FOR_EACH_ZERO * zeros > body.size()
        && draft.edges.build((int) n).edges() == n * (n - 1) / 2) {
      throw layout
          .sample()
          .refusal(
              body.get(0).line(),
              "every pair is listed, and many with a 0; if that means no link, name the column with --edge-value and give a threshold or --no-edge. If not, name the ends with --columns A,B")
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
      throw new Malformed(
          lastLine,
          "the file holds no edge; if it is meant to be empty, name its format with --format");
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
                + " edges that its comment announces; if it is not cut off, name its format with --format");
      }
    }
    for (String id : ids.texts()) {
      if (id.endsWith(".0")
          && Numbers.isWhole(id.substring(0, id.length() - 2))
          && ids.find(id.substring(0, id.length() - 2)) >= 0) {
        throw new InputException(
            "The id "
                + id
                + " also occurs without its .0. Write it one way, or name the format with --format to keep two vertices.");
      }
    }
  }

  /** Refuses a first row that may be counts, or names that we do not know. */
  void checkFirstRow(long rows, boolean touchesOthers, Ids ids) {
    if (options.declaresLayout()
        || layout.header().isPresent()
        || options.header().isPresent()
        || rows < Usual.FEWEST_ROWS
        || body.isEmpty()) {
      return;
    }
    Row first = body.get(0);
    boolean counts = givesTheCounts(first, rows, ids) || isLoneRowOfNumbers(first);
    if (counts || (!touchesOthers && mayBeNames(first, rows, ids))) {
      throw layout
          .sample()
          .refusal(
              first.line(),
              Malformed.quote(String.join(" ", first.cells()))
                  + " may be an edge, or may be "
                  + (counts ? "the counts of vertices and edges" : "a header")
                  + ". Say which with --header")
          .proposing(
              () ->
                  counts || !looksLikeTheNext(first)
                      ? List.of(Flags.of("header", "yes"))
                      : List.of());
    }
  }

  private boolean looksLikeTheNext(Row first) {
    return body.size() > 1
        && HeaderFinder.shape(first.cell(0)).equals(HeaderFinder.shape(body.get(1).cell(0)));
  }

  /** As in "n m" or "n n m", where m rows follow, and no id in them is above n. */
  private boolean givesTheCounts(Row first, long rows, Ids ids) {
    int last = first.cells().size() - 1;
    return first.cells().stream().allMatch(WholeTable::isCount)
        && ids.texts().isEmpty()
        && (last == 1 || (last == 2 && first.cell(0).equals(first.cell(1))))
        && Long.parseLong(first.cell(last)) == rows - 1
        && body.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream().limit(2))
            .allMatch(id -> isCount(id) && Long.parseLong(id) <= Long.parseLong(first.cell(0)));
  }

  private static boolean isCount(String cell) {
    return cell.matches("\\d{1,18}");
  }

  /** A few whole numbers, in a row whose width no other row has, are some kind of count. */
  private boolean isLoneRowOfNumbers(Row first) {
    int width = first.cells().size();
    return body.size() > FEWEST_ALIKE
        && width <= MOST_COUNTS
        && first.cells().stream().allMatch(Numbers::isWhole)
        && body.stream().skip(1).allMatch(row -> row.cells().size() != width);
  }

  /**
   * A row of words may be a header if the other rows repeat their ids. A plain list with spaces
   * between its ends seldom has one.
   */
  private boolean mayBeNames(Row first, long rows, Ids ids) {
    boolean mayHaveHeader =
        layout.columns().equals(List.of(0, 1))
            ? !Character.isWhitespace(layout.sample().delimiter)
            : isOddOneOut(first);
    return mayHaveHeader
        && first.cells().stream().noneMatch(Numbers::isNumber)
        && ids.size() < 2 * rows;
  }

  /** Whether no other row has any of a row's cells. */
  private boolean isOddOneOut(Row row) {
    return body.stream()
        .skip(1)
        .flatMap(other -> other.cells().stream())
        .noneMatch(row.cells()::contains);
  }
}

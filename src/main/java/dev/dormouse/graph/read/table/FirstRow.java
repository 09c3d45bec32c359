package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.NeighbourLists;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Judges a table's first row where no header was recognised. It may still hold counts or names. */
final class FirstRow {
  /** A row is unlike the others only if there are at least this many of them. */
  private static final int FEWEST_ALIKE = 4;

  /** A row of counts gives the vertices, the edges, and at most two numbers more. */
  private static final int MOST_COUNTS = 4;

  /** So many rows may follow the edges that were counted, such as a closing "0 0". */
  private static final int CLOSING_ROWS = 2;

  private final TableLayout layout;
  private final List<String> cells;
  private final List<Row> others;

  private FirstRow(TableLayout layout) {
    this.layout = layout;
    cells = layout.body().get(0).cells();
    others = layout.body().subList(1, layout.body().size());
  }

  /** Whether the first of some rows is of several words that no other row has, as a header is. */
  static boolean isLone(List<Row> rows) {
    List<String> words = NeighbourLists.idsIn(rows.get(0).cells());
    return words.size() > 1
        && words.stream().noneMatch(Numbers::isNumber)
        && rows.stream()
            .skip(1)
            .allMatch(row -> Collections.disjoint(words, NeighbourLists.idsIn(row.cells())));
  }

  /**
   * Refuses a table whose first row is likely to be no edge. A weaker sign becomes a doubt.
   *
   * @param touched whether any later edge shares a vertex with the first
   */
  static void check(TableLayout layout, long rows, boolean touched, Draft draft) {
    if (layout.header().isEmpty()
        && draft.options.header().isEmpty()
        && layout.body().size() >= PlainEdges.FEWEST_ROWS) {
      FirstRow first = new FirstRow(layout);
      first.checkCounts(rows - 1, draft);
      if (!touched) {
        first.checkNames(rows - 1, draft);
      }
    }
  }

  /** Counts are "n m" or "n n m", where m rows follow and no id in them is above n. */
  private void checkCounts(long following, Draft draft) {
    List<String> ends = endsOf(layout.body().get(0));
    boolean square = cells.size() == 3 && cells.get(0).equals(cells.get(1));
    long vertices = count(ends.get(0));
    long edges = count(square ? cells.get(2) : ends.get(1));
    boolean boundsTheIds =
        edges >= 0
            && others.stream()
                .flatMap(row -> endsOf(row).stream())
                .mapToLong(FirstRow::count)
                .allMatch(id -> id >= 0 && id <= vertices);
    boolean hasItsOwnWidth =
        others.size() >= FEWEST_ALIKE
            && cells.size() <= MOST_COUNTS
            && cells.stream().allMatch(Numbers::isWhole)
            && others.stream().allMatch(row -> row.size() != cells.size());
    String what = "the counts of vertices and edges";
    if (!draft.options.declaresLayout()
        && (hasItsOwnWidth
            || (boundsTheIds && edges == following && (square || cells.size() == 2)))) {
      throw refusal(what).proposing(Flags.HEADER);
    } else if (boundsTheIds
        && following >= FEWEST_ALIKE
        && edges <= following
        && following <= edges + CLOSING_ROWS) {
      doubt(what, draft);
    }
  }

  /** Words may be names if the other rows repeat their ids. A plain list seldom has any. */
  private void checkNames(long following, Draft draft) {
    List<String> ends = endsOf(layout.body().get(0));
    String next = HeaderFinder.shape(endsOf(others.get(0)).get(0));
    boolean mayHaveHeader =
        layout.columns().equals(List.of(0, 1))
            ? !Character.isWhitespace(layout.sample().delimiter)
            : isLone(layout.body());
    if (!draft.options.declaresLayout()
        && mayHaveHeader
        && cells.stream().noneMatch(Numbers::isNumber)
        && draft.ids.size() <= 2 * following + 1) {
      throw refusal("a header")
          .proposing(
              () ->
                  HeaderFinder.shape(ends.get(0)).equals(next) ? List.of() : List.of(Flags.HEADER));
    } else if (following >= PlainEdges.FEWEST_ROWS
        && following >= draft.ids.size() - 3
        && ends.stream()
            .noneMatch(end -> Numbers.isNumber(end) || HeaderFinder.shape(end).equals(next))) {
      doubt("a header, as its ids occur nowhere else", draft);
    }
  }

  private List<String> endsOf(Row row) {
    return layout.columns().stream().map(row::cell).toList();
  }

  private static long count(String cell) {
    return cell.matches("\\d{1,18}") ? Long.parseLong(cell) : -1;
  }

  private Malformed refusal(String what) {
    return layout.refusal(
        layout.body().get(0).line(),
        "%s may be an edge, or may be %s. Say which with --header"
            .formatted(Malformed.quote(String.join(" ", cells)), what));
  }

  private static void doubt(String what, Draft draft) {
    draft.clues.firstRow =
        Optional.of("the first row may be " + what + ". If it is, say so with --header");
  }
}

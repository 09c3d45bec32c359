package dev.dormouse.graph.read.table;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.read.draft.Announced;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The several tables in one file, and which of them may be its edges. */
public final class Sections {
  private static final int MOST_TRIED = 3;

  /** In a list of vertices, the second cell is an id only by chance: in at most this share. */
  private static final double IDS_BY_CHANCE = 0.25;

  private final TableSample sample;
  private final boolean whole;

  /** Rows that follow each other, and have one shape. */
  private final List<List<Row>> stretches = new ArrayList<>();

  /** Those of a text, which may be only the start of its file. */
  public Sections(String text, boolean whole, ReadOptions options) throws IOException {
    this.whole = whole;
    sample = TableSample.of(text, options).all();
    List<Row> rows = sample.data();
    for (int first = 0, end = 1; end <= rows.size(); end++) {
      if (end == rows.size() || startsAnother(rows.get(end - 1), rows.get(end))) {
        List<Row> stretch = rows.subList(first, end);
        int split = edgesAfterVertices(stretch, "");
        Stream.of(stretch.subList(0, split), stretch.subList(split, stretch.size()))
            .filter(part -> !part.isEmpty())
            .forEach(stretches::add);
        first = end;
      }
    }
  }

  private static boolean startsAnother(Row before, Row row) {
    return row.line() > before.line() + 1
        || row.width() != before.width()
        || row.cell(1).isEmpty() != before.cell(1).isEmpty()
        || (row.isWorded() && !before.isWorded());
  }

  /**
   * Many formats list the vertices, each once, and then the edges between them. This is where those
   * start, or 0.
   */
  static int edgesAfterVertices(List<Row> rows, String listedBefore) {
    Set<String> listed = new HashSet<>();
    List<Row> vertices = rows.stream().takeWhile(row -> listed.add(row.cell(0))).toList();
    listed.add(listedBefore);
    Predicate<Row> joinsListed =
        row -> listed.contains(row.cell(0)) && listed.contains(row.cell(1));
    List<Row> rest = rows.subList(vertices.size(), rows.size());
    return vertices.size() >= PlainEdges.FEWEST_VERTICES
            && rest.size() >= 2
            && rest.stream().allMatch(joinsListed)
            && vertices.stream().filter(joinsListed).count() <= IDS_BY_CHANCE * vertices.size()
        ? vertices.size()
        : 0;
  }

  /** Refuses blocks between blank lines, of which a later one has a heading and another width. */
  static void refuseSecondTable(TableSample sample, List<Row> body) {
    for (int i = 1; i < body.size() - 1; i++) {
      Row before = body.get(i - 1);
      Row heading = body.get(i);
      Row next = body.get(i + 1);
      if (heading.line() > before.line() + 1
          && (heading.size() != next.size() || heading.isWorded())
          && !Numbers.isNumber(heading.cell(0))
          && before.size() != next.size()
          && !next.isWorded()
          && isOddOne(heading, body)) {
        throw sample.refusal(
            heading.line(), "the rows change shape here, as in a file with several tables");
      }
    }
  }

  /** An edge's first end is likely to occur again, or else its second. */
  private static boolean isOddOne(Row heading, List<Row> body) {
    return body.stream()
        .filter(row -> !row.equals(heading) && row.size() > 1)
        .noneMatch(
            row -> row.cell(1).equals(heading.cell(0)) || row.cell(0).equals(heading.cell(1)));
  }

  /**
   * The lines of the largest tables, with and without a row that may be a header. A table that is
   * smaller than one of edges is left out, and so is any that ends before a file's start does.
   */
  public List<LineRange> likeliest() {
    List<LineRange> ranges = new ArrayList<>();
    List<List<Row>> largest =
        stretches.stream()
            .skip(whole ? 0 : Math.max(0, stretches.size() - 1))
            .filter(rows -> rows.size() > 1 && rows.get(0).width() > 1 && stretches.size() > 1)
            .sorted(Comparator.comparingInt(rows -> -rows.size()))
            .limit(MOST_TRIED)
            .toList();
    for (List<Row> rows : largest) {
      long last = whole ? rows.get(rows.size() - 1).line() : Long.MAX_VALUE;
      long above = rows.get(0).line() - 1;
      if (!rows.get(0).isWorded()
          && sample.data().stream()
              .anyMatch(row -> row.line() == above && row.isWorded() && row.size() > 1)) {
        ranges.add(new LineRange(above, last));
      }
      ranges.add(new LineRange(above + 1, last));
      if (rows.get(0).isWorded()) {
        ranges.add(new LineRange(rows.get(1).line(), last));
      }
      if (!new Column(rows, 0).isUnique()) {
        break;
      }
    }
    return ranges;
  }

  /**
   * Whether the graph of some lines, with its ends in some columns, lacks nothing that the other
   * lines have.
   */
  public boolean holdsAll(LineRange lines, Graph graph, List<Integer> ends) {
    Remainder others =
        new Remainder(
            graph, ends, sample.data().stream().filter(row -> lines.contains(row.line())).toList());
    Announced counts = new Announced();
    sample.rows.stream()
        .filter(Row::marked)
        .forEach(row -> counts.findIn(String.join(" ", row.cells())));
    for (List<Row> stretch : stretches) {
      List<Row> rows = stretch.stream().filter(row -> !lines.contains(row.line())).toList();
      List<String> heading = rows.isEmpty() ? List.of() : rows.get(0).cells();
      boolean isCount = stretch.equals(stretches.get(0)) && areCounts(rows);
      if (isCount || rows.size() == 1 || !heading.stream().allMatch(Numbers::isNumber)) {
        counts.findIn(String.join(" ", heading));
      }
      if (!isCount && others.addsToTheGraph(rows, whole)) {
        return false;
      }
    }
    return graph.edges() > 1 && (!whole || counts.wrongVertices(graph.vertices()).isEmpty());
  }

  /** A few whole numbers in one row, or each in a row of its own. */
  private static boolean areCounts(List<Row> rows) {
    List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
    return !cells.isEmpty()
        && cells.size() <= PlainEdges.WEIGHTED_EDGE
        && (rows.size() == 1 || rows.size() == cells.size())
        && cells.stream().allMatch(Numbers::isWhole)
        && !cells.get(0).matches("[01]");
  }
}

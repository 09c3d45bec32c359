package dev.dormouse.graph.read.table;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Judges the rows that are left out when a graph is read from only some lines of its file. */
final class Remainder {
  private final Graph graph;
  private final List<Integer> ends;
  private final Row first;
  private final Row last;
  private final Ids ids = new Ids();

  /** For a graph, the columns of its ends, and the rows that gave it. */
  Remainder(Graph graph, List<Integer> ends, List<Row> used) {
    this.graph = graph;
    this.ends = ends;
    first = used.get(0);
    last = used.get(used.size() - 1);
    IntStream.range(0, graph.vertices()).mapToObj(graph::id).forEach(ids::add);
  }

  /**
   * Whether some rows of one shape may hold further vertices or edges. Only a whole file shows the
   * former.
   */
  boolean addsToTheGraph(List<Row> rows, boolean whole) {
    List<Row> body = new ArrayList<>(rows);
    body.removeIf(
        row -> (row.equals(rows.get(0)) || row.line() == first.line() - 1) && isHeading(row));
    // A row for each vertex has its id first, or after a keyword.
    int column =
        body.size() > 1 && new Column(body, 0).distinct() == 1 && !isId(body.get(0).cell(0))
            ? 1
            : 0;
    boolean rowForEach = new Column(body, column).isUnique();
    if (rowForEach && whole && body.size() > graph.vertices()) {
      return true;
    }
    boolean listsTheVertices =
        rowForEach
            && body.stream().filter(row -> isId(row.cell(column))).count() == graph.vertices();
    return !listsTheVertices && body.stream().anyMatch(row -> mayBeAnotherEdge(row, rowForEach));
  }

  private boolean isId(String cell) {
    return ids.find(cell) >= 0;
  }

  private boolean idsAreNumbers() {
    return ids.texts().isEmpty();
  }

  /** Among ids that are words, one word after the last edge may be what is left of another. */
  private boolean isHeading(Row row) {
    boolean mayBeCutOff =
        row.line() == last.line() + 1 && row.size() == 1 && row.cell(0).matches("(?!END|EOF)\\w+");
    return idsAreNumbers()
        ? row.cells().stream()
                .limit(Collections.max(ends) + 1L)
                .anyMatch(cell -> cell.matches(".*\\p{L}.*"))
            && !Numbers.isNumber(row.cell(0))
            && !isId(row.cell(ends.get(0)))
        : row.cells().stream().noneMatch(this::isId) && !mayBeCutOff;
  }

  /**
   * A table with a row for each vertex, such as one of routes, may name two vertices without
   * joining them.
   */
  private boolean mayBeAnotherEdge(Row row, boolean rowForEach) {
    String from = row.cell(ends.get(0));
    String to = row.cell(ends.get(1));
    boolean joinsIds = isId(from) && isId(to);
    if (joinsIds && graph.port(ids.find(from), ids.find(to)) >= 0) {
      return false;
    } else if (row.line() == last.line() + 1 || row.line() == first.line() - 1) {
      return !isHeading(row)
          && row.cells().stream().anyMatch(cell -> cell.matches(".*[\\p{L}\\d].*"));
    } else if (row.width() == last.width() && graph.positions().isPresent()) {
      return Numbers.isNumber(row.cell(row.width() - 1)); // It may be another point.
    } else if (row.width() == last.width()) {
      return idsAreNumbers()
          ? Numbers.isWhole(from) && Numbers.isWhole(to)
          : isId(from) || isId(to);
    }
    return joinsIds && !rowForEach;
  }
}

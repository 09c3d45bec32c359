package dev.dormouse.graph.read.table;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Ids;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Refuses the tables that would read as edges but are probably something else. Each error names the
 * flag that settles the doubt.
 */
final class Lookalikes {
  private static final String OR_EDGES =
      "; if its first two columns are edges, give --format edgelist";
  private static final Pattern SNAP_COUNT =
      Pattern.compile("(?m)^# Nodes: \\d+,? Edges: (\\d{1,18})\\s*$");
  private static final Pattern KONECT_COUNT =
      Pattern.compile("\\A% (?:sym|asym|bip)\\b.*\n% (\\d{1,18}) \\d+ \\d+");

  private final TableLayout layout;
  private final ReadOptions options;
  private final List<Row> body;
  private final boolean unnamed;

  Lookalikes(TableLayout layout, ReadOptions options) {
    this.layout = layout;
    this.options = options;
    body = layout.body();
    unnamed = ColumnNames.ends(layout.names()).isEmpty();
  }

  void beforeReading() {
    if (options.vouched() || body.isEmpty()) {
      return;
    }
    long first = body.get(0).line();
    if (layout.header().filter(header -> TableLayout.hasRowNames(header, body)).isPresent()) {
      throw new Malformed(
          first,
          "the rows are wider than the header, so their first cell may be a row number; give --columns 2,3 or --columns 1,2");
    } else if ((unnamed && isMatrix()) || hasZeroDiagonal()) {
      throw new Malformed(
          first,
          "this looks like an adjacency matrix, which Dormouse reads only as Matrix Market or Pajek"
              + OR_EDGES);
    } else if (unnamed && arePositions()) {
      throw new Malformed(
          first,
          "these rows look like positions; give --radius R to join those within R" + OR_EDGES);
    } else if (unnamed && hasNoEndsInItsColumns()) {
      throw new Malformed(
          layout.above(),
          "cannot tell which of the columns " + layout.names() + " hold the edges; give --columns");
    }
    for (Row row : body) {
      if (row.cell(0).matches("\\([^)]*") || hasSplitLabels(row)) {
        throw new Malformed(
            row.line(),
            "a label seems to be split; quote the labels, or give --delimiter" + OR_EDGES);
      } else if (row.cells().size() > 1 && isOverlong(row)) {
        throw new Malformed(
            row.line(),
            "the rows differ in length, as in an adjacency list, damaged METIS, or labels that need quotes"
                + OR_EDGES);
      }
    }
  }

  /** Whether the columns that would be taken have names such as "date" or "weight". */
  private boolean hasNoEndsInItsColumns() {
    List<String> names = layout.names();
    String counters =
        names.stream().filter(name -> !name.isEmpty()).count() > 2
            ? "|id|index|unnamed.*|no\\.?|row|edge.*"
            : "";
    return layout.columns().stream()
        .filter(column -> column < names.size())
        .anyMatch(column -> names.get(column).matches("(?i)weight|date|time.*" + counters));
  }

  private boolean isOverlong(Row row) {
    int width = row.cells().size();
    int least =
        body.stream()
            .mapToInt(other -> other.cells().size())
            .filter(size -> size > 1)
            .min()
            .orElse(width);
    if (layout.sample().delimiter != TableSample.WHITESPACE) {
      // Surplus cells may be an unquoted delimiter in a label; a row name before R's columns is one
      // too.
      return layout.header().isPresent()
          ? width > layout.names().size() && !Numbers.isNumber(row.cell(width - 1))
          : width > least + 2;
    }
    boolean optionalNumbers =
        width <= Math.max(4, layout.names().size())
            && row.cells().stream().skip(least).allMatch(Numbers::isNumber);
    boolean trailingText =
        row.cell(2).matches("[{#%].*")
            || (Numbers.isNumber(row.cell(0))
                && Numbers.isNumber(row.cell(1))
                && !row.cells().stream().allMatch(Numbers::isNumber));
    return width > least && !optionalNumbers && !trailingText;
  }

  /** NetworkX writes its attributes third, so more words before them are names with spaces. */
  private boolean hasSplitLabels(Row row) {
    return layout.sample().delimiter == TableSample.WHITESPACE
        && !row.cell(2).startsWith("{")
        && row.cells().stream().skip(3).anyMatch(cell -> cell.startsWith("{"));
  }

  /**
   * Whether the rows are a square of numbers with no self-loop, perhaps after a column of names.
   */
  private boolean hasZeroDiagonal() {
    int width = body.get(0).cells().size();
    return body.size() > 2
        && IntStream.of(0, 1)
            .anyMatch(
                indent ->
                    (width - indent == body.size() || (width > body.size() && width > 20))
                        && IntStream.range(0, body.size())
                            .allMatch(
                                i -> body.get(i).cell(i + indent).matches("0(\\.0*(e\\+00)?)?")));
  }

  private boolean isMatrix() {
    int width = body.get(body.size() - 1).cells().size();
    boolean corner =
        body.get(0).cell(0).isEmpty()
            || (layout.header().isPresent() && layout.names().contains(body.get(0).cell(0)));
    boolean bits =
        body.stream()
            .allMatch(
                row ->
                    row.cells().size() == width
                        && row.cells().stream()
                            .allMatch(cell -> cell.matches("[01](\\.0*(e\\+00)?)?")));
    boolean numbers =
        body.stream()
            .skip(1)
            .allMatch(
                row ->
                    row.cells().stream()
                        .skip(1)
                        .allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell)));
    return width > 2
        && numbers
        && ((corner && Math.abs(body.size() - width) <= 1)
            || (bits && (body.size() == width || width > body.size()))
            || (corner && width > 100));
  }

  /**
   * Fractions where an id should be; or each id once, beside two numbers that are mostly no ids.
   */
  private boolean arePositions() {
    int id = layout.columns().get(0);
    if (!body.stream()
        .allMatch(
            row ->
                row.cells().size() <= id + 4
                    && row.cells().size() > id + 1
                    && row.cells().stream().skip(id + 1L).allMatch(Numbers::isNumber))) {
      return false;
    }
    Set<String> firsts = body.stream().map(row -> row.cell(id)).collect(Collectors.toSet());
    long known =
        body.stream().map(row -> row.cell(id + 1)).distinct().filter(firsts::contains).count();
    boolean fractions =
        body.stream()
            .anyMatch(row -> row.cell(id + 1).matches("-.*|\\d*[.,]\\d*[1-9]\\d*([eE].*)?"));
    if (body.get(0).cells().size() == id + 2 || firsts.size() < body.size()) {
      return fractions
          && 4 * known < body.size()
          && firsts.stream().allMatch(Numbers::isNumber)
          && body.stream().anyMatch(row -> !Numbers.isWhole(row.cell(id + 1)));
    }
    boolean counted =
        body.size() >= 4
            && (!Numbers.isWhole(body.get(0).cell(id))
                || IntStream.range(1, body.size())
                    .allMatch(i -> follows(body.get(i - 1).cell(id), body.get(i).cell(id))));
    return (fractions && 2 * known < body.size()) || (counted && 3 * known < 2L * body.size());
  }

  private static boolean follows(String earlier, String later) {
    return earlier.matches("\\d{1,9}")
        && later.equals(Integer.toString(Integer.parseInt(earlier) + 1));
  }

  void afterReading(String head, long rows, long lastLine, Ids ids) {
    if (options.vouched()) {
      return;
    } else if (rows == 0 && layout.header().isEmpty()) {
      throw new Malformed(
          lastLine, "the file holds no edge; if it is meant to be empty, give --format edgelist");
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
                + " edges that its comment announces; if it is not cut off, give --format edgelist");
      }
    }
    for (String id : ids.texts()) {
      if (id.endsWith(".0")
          && Numbers.isWhole(id.substring(0, id.length() - 2))
          && ids.find(id.substring(0, id.length() - 2)) >= 0) {
        throw new InputException(
            "The id "
                + id
                + " also occurs without its .0. Write it one way, or give --format edgelist to keep two vertices.");
      }
    }
  }

  /** Refuses a first row that may be counts, or names that we do not know. */
  void checkFirstRow(long rows, boolean touchesOthers, Ids ids) {
    if (options.vouched()
        || layout.header().isPresent()
        || options.header().isPresent()
        || rows < 3
        || body.isEmpty()) {
      return;
    }
    Row first = body.get(0);
    int last = first.cells().size() - 1;
    boolean counts =
        first.cells().stream().allMatch(cell -> cell.matches("\\d{1,18}"))
            && ids.texts().isEmpty()
            && (last == 1 || (last == 2 && first.cell(0).equals(first.cell(1))))
            && Long.parseLong(first.cell(last)) == rows - 1
            && body.stream()
                .skip(1)
                .flatMap(row -> row.cells().stream().limit(2))
                .allMatch(
                    id ->
                        id.matches("\\d{1,18}")
                            && Long.parseLong(id) <= Long.parseLong(first.cell(0)));
    boolean names =
        layout.sample().delimiter != TableSample.WHITESPACE
            && layout.sample().delimiter != '\t'
            && first.cells().stream().noneMatch(Numbers::isNumber)
            && ids.size() < 2 * rows
            && !touchesOthers;
    if (counts || names) {
      throw new Malformed(
          first.line(),
          Malformed.quote(String.join(" ", first.cells()))
              + " may be an edge, or may be "
              + (counts ? "the counts of vertices and edges" : "a header")
              + "; give --header yes or --header no");
    }
  }
}

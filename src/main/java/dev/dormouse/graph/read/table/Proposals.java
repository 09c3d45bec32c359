package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.CoordinateNames;
import dev.dormouse.graph.read.draft.NeighbourLists;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.Column.Kind;
import dev.dormouse.graph.read.text.Flags;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes flags for a table whose first two columns are not clearly its edges. */
public final class Proposals {
  private static final int COLUMNS_SEEN = 24;

  /** Numbers overlap by chance, so two columns of them must share this much of their values. */
  private static final double SHARED_NUMBERS = 0.3;

  /** A pair with this share of the best pair's score is as well founded. */
  private static final double AS_GOOD = 0.8;

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  private final List<String> names;
  private final List<Row> rows;

  private record Pair(Column from, Column to, double score) {
    boolean rivals(Pair other) {
      return !equals(other)
          && score >= AS_GOOD * other.score
          && !Collections.disjoint(List.of(from, to), List.of(other.from, other.to));
    }
  }

  private Proposals(List<String> names, List<Row> rows) {
    this.names = names;
    this.rows = rows;
  }

  /**
   * Flags under which a text is a square matrix. Whatever else it was taken for, that is hardly
   * chance.
   */
  public static List<Flags> matrices(String text, ReadOptions options) throws IOException {
    TableSample sample = TableSample.of(text, options);
    return Stream.of(Flags.NONE, Flags.HEADER)
        .filter(
            said ->
                MatrixShape.find(sample, options.with(said), true)
                    .filter(MatrixShape::isOfOneMode)
                    .isPresent())
        .map(Flags.of("format", "matrix")::and)
        .toList();
  }

  /** Other flags for a table, the likeliest first. */
  static List<Flags> of(TableLayout layout) {
    Proposals table = new Proposals(layout.names(), layout.body());
    List<Flags> all = new ArrayList<>();

    boolean unknownHeader = layout.header().isEmpty() && FirstRow.isLone(table.rows);
    Proposals lists =
        unknownHeader ? new Proposals(List.of(), table.rows.subList(1, table.rows.size())) : table;
    if (lists.listsNeighbours()) {
      boolean headed = unknownHeader || layout.plainHeader().isPresent();
      all.add(Flags.of("format", "adjlist").and(headed ? Flags.HEADER : Flags.NONE));
    } else if (table.hasRelations() && layout.header().isEmpty()) {
      all.add(Flags.of("format", "sif"));
    }
    // Between spaces, no cell is empty. So rows of different widths have no common columns.
    boolean hasColumns = table.hasOneWidth() || layout.sample().isDelimited();
    if (hasColumns && !table.hasKeywords()) {
      table.ends().ifPresent(all::add);
    }
    return all;
  }

  /** The flag that names the likeliest ends of some rows of named cells. */
  public static Optional<Flags> ends(List<String> names, List<List<String>> rows) {
    return new Proposals(
            names, rows.stream().map(cells -> new Row(1, cells, ' ', cells.size())).toList())
        .ends();
  }

  private boolean hasOneWidth() {
    return rows.stream().map(Row::width).distinct().count() == 1;
  }

  private boolean listsNeighbours() {
    return new NeighbourLists(rows.stream().map(row -> NeighbourLists.idsIn(row.cells())))
        .areLikely(hasOneWidth());
  }

  /** The second cell is one of a few words, between cells that are alike. */
  private boolean hasRelations() {
    Column sources = new Column(rows, 0);
    Column relations = new Column(rows, 1);
    Column targets = new Column(rows, 2);
    return relations.kind == Kind.TEXT
        && 2 * relations.distinct() <= rows.size() + 1
        && relations.overlap(sources) + relations.overlap(targets) == 0
        && sources.isLike(targets)
        && (sources.overlap(targets) > 0
            || (hasOneWidth()
                && rows.get(0).width() == PlainEdges.WEIGHTED_EDGE
                && !sources.isUnique()));
  }

  /** Whether a few words start the rows, which may then be of several kinds. */
  private boolean hasKeywords() {
    Column first = new Column(rows, 0);
    return names.isEmpty()
        && first.kind == Kind.TEXT
        && first.distinct() > 1
        && 2 * first.distinct() <= rows.size()
        && IntStream.range(1, PlainEdges.TIMED_EDGE)
            .allMatch(i -> first.overlap(new Column(rows, i)) == 0);
  }

  /** The best founded pair of columns, unless another that shares one of them is as good. */
  private Optional<Flags> ends() {
    int width = Math.min(COLUMNS_SEEN, rows.stream().mapToInt(Row::size).max().orElse(0));
    List<Column> columns =
        IntStream.range(0, width)
            .mapToObj(i -> new Column(rows, i))
            .filter(this::mayBeAnEnd)
            .toList();
    List<Pair> pairs = new ArrayList<>();
    for (Column from : columns) {
      columns.stream()
          .filter(to -> to.index > from.index)
          .forEach(to -> pairs.add(new Pair(from, to, score(from, to))));
    }
    return pairs.stream()
        .max(Comparator.comparingDouble(Pair::score))
        .filter(best -> best.score > 0 && pairs.stream().noneMatch(other -> other.rivals(best)))
        .map(this::flags);
  }

  private boolean mayBeAnEnd(Column column) {
    return column.mayHoldIds()
        && !column.holdsPlaces()
        && !ColumnNames.isAboutTheEdge(names, column.index)
        && !CoordinateNames.among(names).contains(column.index);
  }

  private double score(Column from, Column to) {
    double loops = from.loops(to) * rows.size();
    if (from.kind != to.kind
        || loops > PlainEdges.MOST_LOOPS * rows.size()
        || from.distinct() + to.distinct() < PlainEdges.FEWEST_VERTICES) {
      return 0;
    }
    boolean alike = namesAreAlike(from.index, to.index);
    if (from.kind == Kind.WHOLE && !alike) {
      boolean numbersTheRows = from.index == 0 && from.isUnique();
      boolean shares =
          from.overlap(to) >= SHARED_NUMBERS
              || (from.overlap(to) > 0 && rows.size() == TableSample.MANY_ROWS && !names.isEmpty());
      // Two measurements agree in as many rows as chance gives, and two ends in far fewer.
      if (numbersTheRows || !shares || (loops > 0 && 2 * loops > from.loopsByChance(to))) {
        return 0;
      }
    }
    return from.overlap(to) * (alike ? 2 : 1);
  }

  /** As upper_node and lower_node are, or a and b. */
  private boolean namesAreAlike(int from, int to) {
    if (!hasNames() || to >= names.size()) {
      return false;
    }
    List<String> first = wordsOf(names.get(from));
    List<String> second = wordsOf(names.get(to));
    return Stream.concat(first.stream(), second.stream())
            .noneMatch(word -> word.matches("min|max|count|degree|total"))
        && (!Collections.disjoint(first, second)
            || (names.get(from).length() == 1 && names.get(to).length() == 1));
  }

  private static List<String> wordsOf(String name) {
    return BETWEEN_WORDS
        .splitAsStream(name)
        .map(CoordinateNames::plain)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** R gives the column of row numbers no name, which shifts the others. */
  private boolean hasNames() {
    return !names.isEmpty() && rows.stream().anyMatch(row -> row.size() <= names.size());
  }

  private Flags flags(Pair ends) {
    List<Integer> columns = List.of(ends.from.index, ends.to.index);
    IntPredicate isNamed =
        i -> names.get(i).matches("\\p{L}[^,]*") && ColumnNames.indexOf(names, names.get(i)) == i;
    if (hasNames() && ends.to.index < names.size() && columns.stream().allMatch(isNamed::test)) {
      return Flags.of("columns", names.get(ends.from.index) + "," + names.get(ends.to.index));
    }
    Flags numbered = TableLayout.numbered(columns);
    return names.isEmpty() && FirstRow.isLone(rows) ? numbered.and(Flags.HEADER) : numbered;
  }
}

package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What one column of a table's sample holds. */
final class Column {
  /** What kind of thing. */
  enum Kind {
    WHOLE,
    FRACTION,
    TIME,
    TEXT
  }

  private static final Pattern CLOCK_OR_DATE =
      Pattern.compile(
          "\\d{4}[-/]\\d\\d?[-/]\\d\\d?([T ].*)?|\\d\\d?[/.]\\d\\d?[/.]\\d{4}( .*)?|\\d\\d?:\\d\\d:\\d\\d([.,]\\d+)?");

  /** Seconds or milliseconds from 1970, between 1995 and 2033. */
  private static final Pattern UNIX_TIME =
      Pattern.compile("([89]\\d{8}|1\\d{9})(\\d{3})?(\\.\\d+)?");

  private static final Pattern PLACE =
      Pattern.compile(
          "[\\p{L}\\d=; ]*+[(\\[{]+\\s*-?\\d[\\d.]*+[ ,;]+-?\\d.*|-?\\d+\\.\\d+[ ,;]+-?\\d+\\.\\d+");

  final int index;
  final Kind kind;
  private final List<String> cells;
  private final Map<String, Integer> counts = new HashMap<>();

  Column(List<Row> rows, int index) {
    this.index = index;
    cells = rows.stream().map(row -> row.cell(index)).toList();
    cells.stream()
        .filter(cell -> !cell.isEmpty())
        .forEach(cell -> counts.merge(cell, 1, Integer::sum));
    if (all(CLOCK_OR_DATE.asMatchPredicate())) {
      kind = Kind.TIME;
    } else if (all(Column::isWhole)) {
      kind = Kind.WHOLE;
    } else {
      kind = all(Numbers::isNumber) ? Kind.FRACTION : Kind.TEXT;
    }
  }

  /** NumPy writes a whole number as 1.0e+00. */
  static boolean isWhole(String cell) {
    return Numbers.isWhole(cell) || (Numbers.isPlain(cell) && Double.parseDouble(cell) % 1 == 0);
  }

  private boolean all(Predicate<String> test) {
    return !counts.isEmpty() && counts.keySet().stream().allMatch(test);
  }

  int distinct() {
    return counts.size();
  }

  /**
   * Whether its cells are places, such as POINT (3 4) or [3, 4]. One cell may be a header that was
   * not recognised.
   */
  boolean holdsPlaces() {
    return cells.size() > 1 && cells.stream().skip(1).allMatch(PLACE.asMatchPredicate());
  }

  /** Whether its cells can be names: whole numbers, text, or addresses such as 10.0.0.1. */
  boolean mayHoldIds() {
    return kind == Kind.WHOLE || kind == Kind.TEXT || all(cell -> cell.matches("\\d+(\\.\\d+){3}"));
  }

  /** Whether no value comes twice. */
  boolean isUnique() {
    return counts.size() == cells.size();
  }

  /** Whether it counts the rows. */
  boolean isCounter() {
    return counts(cells);
  }

  /** Whether each cell is the number after the one before. */
  static boolean counts(List<String> cells) {
    return cells.stream().allMatch(Column::isWhole)
        && IntStream.range(1, cells.size())
            .allMatch(
                i -> Double.parseDouble(cells.get(i)) == Double.parseDouble(cells.get(i - 1)) + 1);
  }

  /** Whether it may hold Unix times, while another column holds something else. */
  boolean isTimeBeside(Column other) {
    return all(UNIX_TIME.asMatchPredicate())
        && other.counts.keySet().stream().noneMatch(UNIX_TIME.asMatchPredicate());
  }

  /** Whether both hold numbers, or both text. */
  boolean isLike(Column other) {
    return kind != Kind.TIME
        && other.kind != Kind.TIME
        && (kind == Kind.TEXT) == (other.kind == Kind.TEXT);
  }

  private long shared(Column other) {
    return counts.keySet().stream().filter(other.counts::containsKey).count();
  }

  /** The share of all their values that both have. */
  double overlap(Column other) {
    long shared = shared(other);
    return shared == 0 ? 0 : (double) shared / (distinct() + other.distinct() - shared);
  }

  /** The share of this column's values that the other has. */
  double within(Column other) {
    return (double) shared(other) / Math.max(1, distinct());
  }

  /** The share of the rows in which both have the same value, which edges seldom do. */
  double loops(Column other) {
    return IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).equals(other.cells.get(i)))
            .count()
        / (double) cells.size();
  }

  /** The number of such rows that chance would give. */
  double loopsByChance(Column other) {
    return counts.entrySet().stream()
            .mapToDouble(
                value -> (double) value.getValue() * other.counts.getOrDefault(value.getKey(), 0))
            .sum()
        / cells.size();
  }

  /** Whether the pairs, as edges, have no loop and no repeat. */
  boolean isSimpleWith(Column other) {
    return loops(other) == 0 && pairs(other) == cells.size();
  }

  /** The number of different pairs that the two make. */
  long pairs(Column other) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> List.of(cells.get(i), other.cells.get(i)))
        .distinct()
        .count();
  }

  /**
   * How much two columns look like an edge's ends, from 0 to 1. Both ends are vertices, so their
   * columns should hold many of the same values, but seldom in the same row.
   */
  double endLikeness(Column other) {
    double apart = 1 - loops(other);
    return kind == Kind.TIME || other.kind == Kind.TIME ? 0 : overlap(other) * apart * apart;
  }
}

package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.table.Column.Kind;
import dev.dormouse.graph.read.text.Malformed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the columns of an edge's ends in a table that does not name them, on the evidence of what
 * they hold.
 *
 * <p>The two ends of an edge are vertices, so their columns should hold many of the same values.
 * The first two columns are taken if both can be ids, and no other pair does that clearly better.
 * If one of them cannot be an id, the one pair that does so is taken. All else is refused.
 */
final class EndColumns {
  private static final int COLUMNS_SEEN = 8;

  /** Fewer rows than this show nothing about numbers, which overlap by chance. */
  private static final int ENOUGH_ROWS = 6;

  /** Two columns of fractions that are less like ends than this hold measurements. */
  private static final double MEASUREMENTS_LIKENESS = 0.2;

  /** In a matrix of 0 and 1, two columns agree in more rows than this. */
  private static final double MATRIX_LOOPS = 0.25;

  /**
   * If each vertex has one row, as in a list of parents, this share of the second column are ids
   * from the first.
   */
  private static final double PARENTS_LISTED = 2 / 3.0;

  /**
   * A sorted list's sample shows few of its sources, so another pair must be twice as like ends,
   * and this much more.
   */
  private static final double CLEAR_LEAD = 0.25;

  /**
   * Two columns that share this much of their values hold the same ids; for text, less is enough.
   */
  private static final double SAME_NUMBERS = 0.7;

  private static final double SAME_TEXTS = 0.3;

  /** Weights would equal an end this often by chance. A column that never does is itself an end. */
  private static final double EXPECTED_LOOPS = 6;

  /** A column of keywords has at most this many different words. */
  private static final int MOST_KEYWORDS = 3;

  /** A column of ends has at least this many different ids for each keyword. */
  private static final int IDS_FOR_EACH_KEYWORD = 3;

  /** A first column that only counts the rows loses to a pair that is this nearly as like ends. */
  private static final double NEARLY = 0.8;

  private static final String MEASUREMENTS =
      "the first columns hold numbers with a point, and share few of them."
          + " If they are positions, --radius R joins those within R";

  private record Pair(Column from, Column to) {
    double endLikeness() {
      return from.endLikeness(to);
    }

    List<Integer> indexes() {
      return List.of(from.index, to.index);
    }
  }

  private final TableLayout layout;
  private final List<String> names;
  private final List<Row> rows;
  private final List<Column> columns;
  private final boolean movedByNames;

  /** Whether the table was picked from a larger file. Such tables often number their rows. */
  private final boolean isSection;

  private EndColumns(TableLayout layout, List<Row> rows, boolean isSection) {
    this.isSection = isSection;
    this.layout = layout;
    this.rows = rows;
    names = layout.names();
    int indent = layout.indent();
    int width = rows.stream().mapToInt(Row::size).reduce(COLUMNS_SEEN + indent, Math::min);
    columns =
        IntStream.range(indent, width)
            .filter(i -> !ColumnNames.isAboutTheEdge(names, i))
            .mapToObj(i -> new Column(rows, i))
            .toList();
    movedByNames = columns.size() < 2 || columns.get(1).index != indent + 1;
  }

  /** The two columns, for a table that starts some columns in. */
  static List<Integer> find(TableLayout layout, boolean isSection) {
    int indent = layout.indent();
    List<Row> rows = layout.body().stream().filter(row -> row.size() > indent + 1).toList();
    return rows.isEmpty()
        ? List.of(indent, indent + 1)
        : new EndColumns(layout, rows, isSection).choose().indexes();
  }

  private Pair choose() {
    if (columns.size() < 2) {
      throw refusal("cannot tell which of the columns " + names + " hold the edges");
    }
    Pair first = pair(0, 1);
    Optional<String> flaw = flaw(first);
    if ((first.from.isUnique() || (movedByNames && bestPair().isEmpty()))
        && first.from.overlap(first.to) == 0
        && !(first.from.holdsPlaces() && first.to.holdsPlaces())
        && columns.stream().anyMatch(Column::holdsPlaces)) {
      throw refusal(
          "this seems to be a table of vertices and their places, and not of edges. Put the"
              + " coordinates in columns of their own, named x and y, or lat and lon, and give --radius R");
    }
    if (flaw.isPresent()) {
      return bestPair()
          .filter(best -> !flaw.get().equals(MEASUREMENTS))
          .orElseThrow(() -> refusal(flaw.get()));
    }
    checkIsNotAboutVertices(first);
    if (columns.size() > 2) {
      checkRivals(first, columns.get(2));
    }
    return first;
  }

  private Pair pair(int from, int to) {
    return new Pair(columns.get(from), columns.get(to));
  }

  /** Why the first two columns cannot simply be taken. */
  private Optional<String> flaw(Pair first) {
    Column a = first.from;
    Column b = first.to;
    boolean more = columns.size() > 2;
    if (movedByNames) {
      return Optional.of("the header's names leave open which columns hold the edges");
    } else if (a.kind == Kind.TIME
        || b.kind == Kind.TIME
        || (more && a.isTimeBeside(b) && b.isLike(columns.get(2)))) {
      return Optional.of("one of the first two columns holds times");
    } else if ((a.kind == Kind.FRACTION || b.kind == Kind.FRACTION)
        && first.endLikeness() < MEASUREMENTS_LIKENESS
        && rows.size() > 1) {
      return Optional.of(MEASUREMENTS);
    } else if (more && a.overlap(b) == 0 && isKeyword(a, pair(1, 2))) {
      if (a.distinct() > 1 && b.kind != Kind.TEXT) {
        throw refusal(
            "the first column holds keywords, so the rows may be of several kinds. Keep only those of edges");
      }
      return Optional.of("the first column holds a keyword");
    } else if (more && a.overlap(b) == 0 && isKeyword(b, pair(0, 2))) {
      return Optional.of("the second column holds a relation");
    }
    return Optional.empty();
  }

  /** Whether a column of words stands beside a pair that looks more like the ends. */
  private boolean isKeyword(Column words, Pair ends) {
    if (words.kind != Kind.TEXT
        || !ends.from.isLike(ends.to)
        || (ends.to.kind == Kind.FRACTION && ends.endLikeness() == 0)
        || words.overlap(columns.get(2)) > 0) {
      return false;
    }
    int mostKeywords = Math.min(MOST_KEYWORDS, ends.to.distinct() / IDS_FOR_EACH_KEYWORD);
    boolean few = rows.size() > 1 && words.distinct() <= Math.max(1, mostKeywords);
    boolean shareIds = ends.endLikeness() > 0 && ends.from.loops(ends.to) < PlainEdges.MOST_LOOPS;
    return ends.to.kind == Kind.TEXT
        ? shareIds || (few && ends.to.distinct() > 2 && ends.from.distinct() > 1)
        : few && (shareIds || words.distinct() == 1);
  }

  /** The one pair that looks like ends, where the first two columns do not serve. */
  private Optional<Pair> bestPair() {
    List<Pair> ranked = new ArrayList<>();
    for (int from = 0; from < columns.size(); from++) {
      for (int to = from + 1; to < Math.min(from + 3, columns.size()); to++) {
        ranked.add(pair(from, to));
      }
    }
    ranked.removeIf(pair -> !pair.from.isLike(pair.to) || pair.from.isTimeBeside(pair.to));
    ranked.removeIf(pair -> pair.from.kind == Kind.FRACTION || pair.to.kind == Kind.FRACTION);
    ranked.sort(Comparator.comparingDouble(Pair::endLikeness).reversed());
    double second = ranked.size() > 1 ? ranked.get(1).endLikeness() : 0;
    return ranked.stream().findFirst().filter(best -> best.endLikeness() > 2 * second);
  }

  /** A table with a row for each vertex has each id once, and beside it no other ids. */
  private void checkIsNotAboutVertices(Pair first) {
    Column id = first.from;
    boolean named =
        ColumnNames.isId(names, id.index)
            && id.overlap(first.to) == 0
            && !names.get(Math.min(first.to.index, names.size() - 1)).matches("(?i).*id");
    boolean listed =
        columns.size() > 2
            && rows.size() >= PlainEdges.FEWEST_VERTICES
            && (id.isCounter() || !id.isLike(first.to))
            && first.to.within(id) < PARENTS_LISTED;
    if (id.isUnique() && (named || listed)) {
      throw refusal(
          "this seems to be a table of vertices, with a row for each, and not of edges."
              + " If they have positions, --radius R joins those within R");
    }
  }

  private void checkRivals(Pair first, Column third) {
    boolean enough =
        rows.size() >= ENOUGH_ROWS
            || third.kind == Kind.TEXT
            || (isSection && first.from.isCounter() && columns.size() > PlainEdges.TIMED_EDGE);
    boolean allValues =
        rows.stream().allMatch(row -> row.cells().stream().skip(1).allMatch(Cells::isValue));
    if (columns.size() > PlainEdges.TIMED_EDGE
        && allValues
        && third.kind != Kind.TEXT
        && (rows.size() == rows.get(0).size() || first.from.loops(first.to) > MATRIX_LOOPS)) {
      throw refusal("this may be a matrix");
    } else if (!enough || third.kind == Kind.FRACTION) {
      return;
    }
    if (hasRival(first, third)) {
      throw refusal(
          "other columns share their ids better than the first two do."
              + " If the rows are positions, --radius R joins those within R");
    } else if (isAlsoAnEnd(first, third)) {
      throw refusal("more than two columns hold the same ids, as in an adjacency list");
    }
  }

  /** Whether a pair with the third column is clearly more like ends. */
  private static boolean hasRival(Pair first, Column third) {
    Column a = first.from;
    Column b = first.to;
    double bar = Math.max(2 * first.endLikeness(), first.endLikeness() + CLEAR_LEAD);
    boolean byChance = a.isSimpleWith(b) && b.loops(third) > 0;
    boolean countsRows =
        a.isCounter()
            && (a.loops(third) > 0 || a.overlap(third) < SAME_NUMBERS || third.isCounter());
    if (!byChance && b.endLikeness(third) > (countsRows ? NEARLY * first.endLikeness() : bar)) {
      return true;
    }
    return a.endLikeness(third) > bar
        && a.loops(third) == 0
        && (a.pairs(third) > a.pairs(b) || !a.isLike(b) || a.loops(b) > 0);
  }

  /** Numbers such as weights may fall among the ids, but then they also equal them now and then. */
  private static boolean isAlsoAnEnd(Pair first, Column third) {
    Column a = first.from;
    Column b = first.to;
    if (a.loops(third) + b.loops(third) > 0 || first.endLikeness() == 0) {
      return false;
    }
    return third.kind == Kind.TEXT
        ? Math.min(a.overlap(third), b.overlap(third)) >= SAME_TEXTS
        : a.loopsByChance(third) + b.loopsByChance(third) >= EXPECTED_LOOPS
            || (a.isUnique() && Math.min(a.overlap(third), a.overlap(b)) >= SAME_NUMBERS);
  }

  private Malformed refusal(String cause) {
    return layout.refusal(rows.get(0).line(), cause);
  }
}

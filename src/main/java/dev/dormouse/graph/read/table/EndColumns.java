package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.table.Column.Kind;
import dev.dormouse.graph.read.table.TableSample.Row;
import dev.dormouse.graph.read.text.Malformed;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the columns of an edge's ends in a table that does not name them, on the evidence of what
 * they hold.
 *
 * <p>The first two are taken if both can be ids and no other pair draws on one pool of ids clearly
 * better. If one of them cannot be an id, the pair that does draw on one pool is taken. All else is
 * refused.
 */
final class EndColumns {
  private static final int COLUMNS_SEEN = 8;

  /** Fewer rows than this show nothing about numbers, which overlap by chance. */
  private static final int ENOUGH_ROWS = 6;

  private record Pair(Column from, Column to) {
    double pool() {
      return from.pool(to);
    }

    List<Integer> indexes() {
      return List.of(from.index, to.index);
    }

    String flag() {
      return "--columns " + (from.index + 1) + "," + (to.index + 1);
    }
  }

  private final TableSample sample;
  private final List<String> names;
  private final List<Row> rows;
  private final List<Column> columns;
  private final boolean movedByNames;

  private EndColumns(TableSample sample, List<String> names, List<Row> rows, int indent) {
    this.sample = sample;
    this.names = names;
    this.rows = rows;
    int width =
        Math.min(
            COLUMNS_SEEN + indent,
            rows.stream().mapToInt(row -> row.cells().size()).min().orElseThrow());
    columns =
        IntStream.range(indent, width)
            .filter(i -> !ColumnNames.isAboutTheEdge(names, i))
            .mapToObj(i -> new Column(rows, i))
            .toList();
    movedByNames = columns.size() < 2 || columns.get(1).index != indent + 1;
  }

  /** The two columns, for a table that starts some columns in. */
  static List<Integer> find(TableSample sample, List<String> names, List<Row> body, int indent) {
    List<Row> rows = body.stream().filter(row -> row.cells().size() > indent + 1).toList();
    return rows.isEmpty()
        ? List.of(indent, indent + 1)
        : new EndColumns(sample, names, rows, indent).choose().indexes();
  }

  private Pair choose() {
    if (columns.size() < 2) {
      throw doubt("cannot tell which of the columns " + names + " hold the edges; give --columns");
    }
    Pair first = pair(0, 1);
    Optional<String> flaw = flaw(first);
    if (flaw.isPresent()) {
      return instead(flaw.get());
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
      return Optional.of("cannot tell which of the columns " + names + " hold the edges");
    } else if (a.kind == Kind.TIME
        || b.kind == Kind.TIME
        || (more && a.isTimeBeside(b) && b.isLike(columns.get(2)))) {
      return Optional.of("one of the first two columns holds times");
    } else if ((a.kind == Kind.FRACTION || b.kind == Kind.FRACTION)
        && first.pool() < 0.2
        && rows.size() > 1) {
      return Optional.of(
          "these rows hold measurements, as positions do; give --radius R to join those within R");
    } else if (more && a.overlap(b) == 0 && isKeyword(a, pair(1, 2))) {
      if (a.distinct() > 1 && b.kind != Kind.TEXT) {
        throw doubt(
            "the first column holds keywords, so the rows may be of several kinds; keep only those of edges, and give "
                + pair(1, 2).flag());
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
        || (ends.to.kind == Kind.FRACTION && ends.pool() == 0)
        || words.overlap(columns.get(2)) > 0) {
      return false;
    }
    boolean few =
        rows.size() > 1 && words.distinct() <= Math.max(1, Math.min(3, ends.to.distinct() / 3));
    boolean pooled = ends.pool() > 0 && ends.from.loops(ends.to) < 0.1;
    return ends.to.kind == Kind.TEXT
        ? pooled || (few && ends.to.distinct() > 2 && ends.from.distinct() > 1)
        : few && (pooled || words.distinct() == 1);
  }

  /** The one pair that draws on a pool of ids, where the first two columns do not serve. */
  private Pair instead(String flaw) {
    List<Pair> ranked =
        IntStream.range(0, columns.size())
            .boxed()
            .flatMap(
                from ->
                    IntStream.range(from + 1, Math.min(from + 3, columns.size()))
                        .mapToObj(to -> pair(from, to)))
            .filter(
                pair ->
                    pair.from.isLike(pair.to)
                        && pair.from.kind != Kind.FRACTION
                        && pair.to.kind != Kind.FRACTION
                        && !pair.from.isTimeBeside(pair.to))
            .sorted(
                Comparator.comparingDouble(Pair::pool)
                    .thenComparingInt(pair -> Math.min(pair.from.distinct(), pair.to.distinct()))
                    .reversed())
            .toList();
    boolean measured = flaw.contains("--radius");
    double best = ranked.isEmpty() ? 0 : ranked.get(0).pool();
    if (!measured && best > 0 && (ranked.size() == 1 || best > 2 * ranked.get(1).pool())) {
      return ranked.get(0);
    }
    String matrix = measured && columns.size() > 3 ? ", or --format matrix if they are one" : "";
    throw doubt(
        flaw
            + matrix
            + "; if the rows are edges, give "
            + (ranked.isEmpty() ? pair(0, 1) : ranked.get(0)).flag());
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
            && rows.size() >= 4
            && (id.isCounter() || !id.isLike(first.to))
            && first.to.within(id) < 2 / 3.0;
    if (id.isUnique() && (named || listed)) {
      String positions =
          columns.size() > 2 && first.to.kind != Kind.TEXT
              ? "; if these are positions, give --radius R"
              : "";
      Pair ends =
          columns.size() > 2 && pair(1, 2).pool() >= first.pool() && first.to.isLike(columns.get(2))
              ? pair(1, 2)
              : first;
      throw doubt(
          "this seems to be a table of vertices, with a row for each, and not of edges"
              + positions
              + "; if the rows are edges, give "
              + ends.flag());
    }
  }

  private void checkRivals(Pair first, Column third) {
    boolean enough = rows.size() >= ENOUGH_ROWS || third.kind == Kind.TEXT;
    if (columns.size() > 4
        && third.kind != Kind.TEXT
        && (rows.size() == rows.get(0).cells().size() || first.from.loops(first.to) > 0.25)) {
      throw doubt(
          "this may be a matrix; give --format matrix, or if the rows are edges " + first.flag());
    } else if (!enough || third.kind == Kind.FRACTION) {
      return;
    }
    Optional<Pair> rival = rival(first, third);
    if (rival.isPresent()) {
      String positions =
          first.from.isUnique() && third.kind != Kind.TEXT
              ? ", or --radius R if these are positions"
              : "";
      throw doubt(
          "other columns share their ids better than the first two do; give "
              + rival.get().flag()
              + " or "
              + first.flag()
              + positions);
    } else if (isAlsoAnEnd(first, third)) {
      throw doubt(
          "more than two columns hold the same ids; give --format adjlist if a row is a vertex and its neighbours, or else --columns");
    }
  }

  /**
   * The sample of a sorted list shows few of its sources, so a rival must be well ahead, unless
   * those only count the rows.
   */
  private static Optional<Pair> rival(Pair first, Column third) {
    Column a = first.from;
    Column b = first.to;
    double bar = Math.max(2 * first.pool(), first.pool() + 0.25);
    boolean byChance = a.isSimpleWith(b) && b.loops(third) > 0;
    boolean countsRows =
        a.isCounter() && (a.loops(third) > 0 || a.overlap(third) < 0.7 || third.isCounter());
    if (!byChance && b.pool(third) > (countsRows ? 0.8 * first.pool() : bar)) {
      return Optional.of(new Pair(b, third));
    }
    return Optional.of(new Pair(a, third))
        .filter(
            outer ->
                outer.pool() > bar
                    && a.loops(third) == 0
                    && (a.pairs(third) > a.pairs(b) || !a.isLike(b) || a.loops(b) > 0));
  }

  /** Numbers such as weights may fall among the ids, but then they also equal them now and then. */
  private static boolean isAlsoAnEnd(Pair first, Column third) {
    Column a = first.from;
    Column b = first.to;
    if (a.loops(third) + b.loops(third) > 0 || first.pool() == 0) {
      return false;
    }
    return third.kind == Kind.TEXT
        ? Math.min(a.overlap(third), b.overlap(third)) >= 0.3
        : a.loopsByChance(third) + b.loopsByChance(third) >= 6
            || (a.isUnique() && Math.min(a.overlap(third), a.overlap(b)) >= 0.7);
  }

  private Malformed doubt(String cause) {
    return sample.doubt(rows.get(0).line(), cause);
  }
}

package dev.dormouse.graph.read;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Clues.Row;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.NeighbourLists;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Looks at a graph whose reader had to guess, for signs that the guess was wrong. It knows nothing
 * of formats, and refuses nothing.
 */
final class Doubts {
  /** An end is nearly constant if this many ids, or fewer, fill nearly all of its rows. */
  private static final int FEW_IDS = 3;

  private static final double NEARLY_ALL = 0.9;

  /**
   * Edges seldom join a vertex to itself. Two columns of small numbers do, in more than this share
   * of the rows.
   */
  private static final double MOST_LOOPS = 0.25;

  /** Fewer rows than this follow any pattern by chance. */
  private static final int FEWEST_ROWS = 3;

  /** An edge has a weight and a time at most, as far as whole numbers go. */
  private static final int MOST_VALUES = 2;

  /** Names and sums add this many rows or columns to a matrix, at most. */
  private static final int MATRIX_MARGIN = 2;

  private static final Set<String> GRAMMAR =
      Set.of("the", "of", "and", "is", "are", "to", "in", "for", "with", "this", "that", "each");

  private final LoadedGraph input;
  private final Graph graph;
  private final Draft draft;
  private final Clues clues;
  final OddIds oddIds;
  private final List<Row> rows;

  /** The ends of edges from all over the file, if it was a guess that they are ends. */
  private final List<int[]> pairs;

  Doubts(LoadedGraph input, Draft draft) {
    this.input = input;
    this.draft = draft;
    graph = input.graph();
    clues = draft.clues;
    oddIds = new OddIds(draft.ids, clues);
    rows = clues.guessedRows;
    boolean guessed = !rows.isEmpty() && clues.declared.isEmpty();
    pairs =
        Graphs.givenPairs(
            draft.edges, 1 + draft.edges.pairs() / Clues.ROWS, guessed ? Clues.ROWS : 0);
  }

  /** What looks wrong with the vertices, or with their number. */
  List<String> aboutVertices() {
    return Stream.of(
            clues.badCells.or(() -> oddIds.find()), wrongCount(), clues.firstRow, degrees())
        .flatMap(Optional::stream)
        .toList();
  }

  /** What suggests that the wrong cells were taken for the ends. */
  Optional<String> aboutEnds() {
    return matrix()
        .or(this::insideBrackets)
        .or(this::unusedIds)
        .or(this::unusedNumbers)
        .or(this::noSharedId)
        .or(this::rowForEachVertex)
        .or(() -> nearlyConstant(0))
        .or(() -> nearlyConstant(1))
        .or(this::manyLoops)
        .or(this::prose)
        .or(this::lateHeading);
  }

  private static Optional<String> when(boolean sign, String words) {
    return sign ? Optional.of(words) : Optional.empty();
  }

  private Optional<String> wrongCount() {
    long listed = graph.edges() + input.repeats() + input.selfLoops();
    return clues
        .counts
        .wrongVertices(graph.vertices())
        .or(
            () ->
                clues.counts.wrongEdges(listed, graph.edges(), graph.edges() + input.selfLoops()));
  }

  private Optional<String> degrees() {
    return when(
        draft.format == Format.JSON && Loading.mayBeDegrees(graph, draft.options),
        "the radius is far wider than the network. If the coordinates are degrees,"
            + " give --names lon,lat (or lat,lon, if the latitude is first)");
  }

  private Stream<String> unused() {
    return rows.stream().flatMap(row -> row.unused().stream());
  }

  /** A matrix has a 0 in each row. A title, a sum or a slip keeps one from being recognised. */
  private Optional<String> matrix() {
    List<String> middle = rows.isEmpty() ? List.of() : rows.get(rows.size() / 2).cells();
    long width = middle.stream().filter(cell -> !cell.isEmpty()).count();
    long withZero =
        rows.stream()
            .filter(row -> row.cells().stream().anyMatch(cell -> cell.matches("0([.,]0*)?")))
            .count();
    return when(
        width > 2 + MOST_VALUES
            && Math.abs(width - rows.size()) <= MATRIX_MARGIN
            && withZero >= rows.size() - MATRIX_MARGIN
            && withZero > FEWEST_ROWS,
        "the table is about as wide as it is long, so it may be a matrix with a stray row, column or cell");
  }

  private Optional<String> insideBrackets() {
    Stream<String> beforeTheEnds =
        rows.stream().map(row -> row.cells().stream().limit(clues.ends.get(0)).collect(joining()));
    return when(
        beforeTheEnds.anyMatch(text -> OddIds.openBrackets(text) > 0),
        "the ends lie inside brackets, so they may belong to something longer");
  }

  /** Numbers are left to the next sign, as weights fall among the ids by chance. */
  private Optional<String> unusedIds() {
    List<String> words = unused().filter(cell -> !Numbers.isNumber(cell)).toList();
    List<String> known = words.stream().filter(cell -> draft.ids.find(cell) >= 0).toList();
    String sign =
        "cells that were left out hold ids too, such as %s. A row may have more than two vertices";
    return known.stream()
        .findFirst()
        .filter(id -> 2 * known.size() >= words.size())
        .map(id -> sign.formatted(Malformed.quote(id)));
  }

  private Optional<String> unusedNumbers() {
    if (rows.isEmpty()
        || !unused().allMatch(Numbers::isWhole)
        || !rows.get(0).ends().stream().allMatch(Numbers::isWhole)) {
      return Optional.empty();
    }
    IntSummaryStatistics widths =
        rows.stream().mapToInt(row -> row.unused().size()).summaryStatistics();
    long largestId = Math.max(draft.ids.largestNumber(), rows.size());
    boolean mayBeIds =
        unused().mapToDouble(Double::parseDouble).allMatch(cell -> cell >= 0 && cell <= largestId);
    boolean wide =
        widths.getAverage() > MOST_VALUES || (widths.getMin() == MOST_VALUES && rows.size() == 2);
    if (wide) {
      return Optional.of(
          "most numbers of each row were left out, so a row may be more than an edge");
    }
    return when(
        mayBeIds && (widths.getMin() < widths.getMax() || listsEachEdgeTwice()),
        "all numbers of each row look like ids, so a row may be a list of neighbours");
  }

  /** Whether the i-th row has the neighbours of vertex i, each of which lists i too. */
  private boolean listsEachEdgeTwice() {
    Stream<List<String>> lists =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    Stream.of(List.of("" + i), rows.get(i).ends(), rows.get(i).unused())
                        .flatMap(List::stream)
                        .toList());
    return rows.size() > FEWEST_ROWS && new NeighbourLists(lists).areSymmetric();
  }

  private Optional<String> noSharedId() {
    return when(
        clues.declared.isEmpty()
            && graph.edges() >= (rows.isEmpty() ? FEWEST_ROWS : 2)
            && graph.maxDegree() == 1
            && graph.vertices() == 2 * graph.edges(),
        "no two edges share a vertex, so the rows may be no edges");
  }

  /** The hub of a star is such an end, so there must be another way to read the rows, too. */
  private Optional<String> nearlyConstant(int end) {
    Map<Integer, Long> counts = pairs.stream().collect(groupingBy(pair -> pair[end], counting()));
    List<Integer> common =
        counts.keySet().stream()
            .sorted(Comparator.comparingLong(vertex -> -counts.getOrDefault(vertex, 0L)))
            .limit(FEW_IDS)
            .toList();
    if (pairs.size() < FEWEST_ROWS
        || 2 * counts.size() > pairs.size() + 1
        || common.stream().mapToLong(vertex -> counts.getOrDefault(vertex, 0L)).sum()
            < NEARLY_ALL * pairs.size()
        || pairs.stream()
            .anyMatch(pair -> counts.containsKey(pair[1 - end]) && counts.size() > 1)) {
      return Optional.empty();
    }
    String id = graph.id(common.get(0));
    boolean otherIsNumber = Numbers.isNumber(graph.id(pairs.get(pairs.size() / 2)[1 - end]));
    boolean hasRival =
        unused().anyMatch(otherIsNumber ? Numbers::isWhole : cell -> !Numbers.isNumber(cell));
    return when(
        hasRival || Numbers.isNumber(id) != otherIsNumber,
        "one end of the edges is nearly constant, so "
            + Malformed.quote(id)
            + " may be a keyword or a value");
  }

  private Optional<String> rowForEachVertex() {
    return when(
        pairs.size() >= FEWEST_ROWS
            && input.repeats() == 0
            && pairs.stream().allMatch(pair -> graph.degree(pair[0]) == 1)
            && pairs.stream().anyMatch(pair -> pair[1] != pairs.get(0)[1]),
        "each row starts with an id that no other row has, so this may be a table of vertices");
  }

  private Optional<String> manyLoops() {
    boolean hasOtherCells = unused().findAny().isPresent() || !clues.ends.equals(List.of(0, 1));
    return when(
        !pairs.isEmpty()
            && hasOtherCells
            && input.selfLoops()
                > Math.max(1, MOST_LOOPS * (draft.edges.pairs() + input.selfLoops())),
        "many rows join a vertex to itself, so these columns may be no ends");
  }

  private Optional<String> lateHeading() {
    return clues.lateHeading.stream()
        .mapToObj(
            "line %s says that the edges start there, so the rows above it may be vertices. --lines can leave them out"
                ::formatted)
        .findFirst();
  }

  private Optional<String> prose() {
    return when(
        unused().anyMatch(StringUtils::isAlpha)
            && GRAMMAR.stream().filter(word -> draft.ids.find(word) >= 0).count() > 1,
        "the rows look like sentences");
  }
}

package dev.dormouse.graph.read.draft;

import static java.util.stream.Collectors.toSet;

import dev.dormouse.graph.read.text.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Judges whether some rows are lists of neighbours: a vertex, and then all that it is joined to.
 */
public final class NeighbourLists {
  private static final Pattern BETWEEN_IDS = Pattern.compile("[\\s,;:|\\[\\]]+");

  /** In lists that give each edge twice, at least this share is given twice. */
  private static final double MUTUAL = 0.8;

  /** At least this share of the cells after the first two are known to be ids. */
  private static final double KNOWN = 2 / 3.0;

  private final List<List<String>> rows;
  private final Map<String, Set<String>> neighbours = new HashMap<>();
  private final long all;
  private final long listed;
  private final long mutual;

  /** For the ids of each row. */
  public NeighbourLists(Stream<List<String>> ids) {
    rows = ids.filter(row -> !row.isEmpty()).toList();
    rows.forEach(row -> neighbours.put(row.get(0), Set.copyOf(row.subList(1, row.size()))));
    all = arcs((from, to) -> true);
    listed = arcs((from, to) -> neighbours.containsKey(to));
    mutual = arcs((from, to) -> neighbours.getOrDefault(to, Set.of()).contains(from));
  }

  /** The words of a row, also those that share a cell. */
  public static List<String> idsIn(List<String> cells) {
    return List.of(BETWEEN_IDS.split(String.join(" ", cells)));
  }

  private long arcs(BiPredicate<String, String> test) {
    return rows.stream()
        .mapToLong(
            row -> row.stream().skip(1).filter(other -> test.test(row.get(0), other)).count())
        .sum();
  }

  /** Each id heads one row, and some row has more than two. */
  private boolean haveTheShape() {
    return neighbours.size() == rows.size() && rows.stream().anyMatch(row -> row.size() > 2);
  }

  private boolean repeatNoId() {
    return rows.stream().allMatch(row -> Set.copyOf(row).size() == row.size());
  }

  /** Whether the cells after a row's first two are ids too, so that it is no one edge. */
  public boolean areMoreThanEdges() {
    Set<String> known = rows.stream().flatMap(row -> row.stream().limit(2)).collect(toSet());
    List<String> further = rows.stream().flatMap(row -> row.stream().skip(2)).toList();
    return haveTheShape()
        && repeatNoId()
        && further.stream().filter(known::contains).count() >= KNOWN * further.size();
  }

  /** Whether each edge is listed twice, or else once in rows of several widths. */
  public boolean areLikely(boolean oneWidth) {
    // A list that gives each edge once may leave out the vertices that then have nothing to list.
    return haveTheShape()
        && repeatNoId()
        && (2 * listed > all || (listed > 0 && rows.stream().allMatch(NeighbourLists::ascends)))
        && (mutual >= MUTUAL * listed || (mutual == 0 && !oneWidth));
  }

  private static boolean ascends(List<String> ids) {
    return ids.stream().allMatch(Numbers::isWhole)
        && ArrayUtils.isSorted(ids.stream().mapToDouble(Double::parseDouble).toArray());
  }

  /** Whether each neighbour has a row, or some row has too many numbers for a weighted edge. */
  public boolean areCertain() {
    return haveTheShape()
        && (listed == all
            || rows.stream()
                .anyMatch(row -> row.size() > 3 && row.stream().allMatch(Numbers::isWhole)));
  }

  /** Whether each neighbour lists its vertex too. */
  public boolean areSymmetric() {
    return mutual == all;
  }
}

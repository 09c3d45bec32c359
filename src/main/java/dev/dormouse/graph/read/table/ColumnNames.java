package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.draft.CoordinateNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the names in a table's header are commonly taken to mean. */
public final class ColumnNames {
  private static final String NOUN = "(node|vertex|id|name|label)*";

  /** Pairs of names for an edge's ends, the surest first. */
  private static final List<Pattern[]> ENDS =
      Stream.of(
              "source|src target|tgt|dst|dest|destination|trg",
              "from to",
              "start end",
              "origin dest|destination",
              "tail head",
              "sender|tx receiver|recipient|rx",
              "parent child",
              "subject object",
              "u v",
              "i j")
          .map(
              pair ->
                  Stream.of(pair.split(" "))
                      .map(name -> Pattern.compile(NOUN + "(" + name + ")" + NOUN))
                      .toArray(Pattern[]::new))
          .toList();

  private static final Pattern FIRST_OF_TWO =
      Pattern.compile(
          "(node|vertex|id|user|person|protein|gene|actor|author|name|sensor|mote|v)(id)?[1a]");
  private static final Pattern ATTRIBUTE = Pattern.compile("(?i)weight|date|time.*");
  private static final Pattern COUNTER =
      Pattern.compile("(?i)id|index|unnamed.*|no\\.?|row|edge.*");
  private static final Pattern ID =
      Pattern.compile(
          "(node|mote|sensor|vertex|station|device|site|stop)?(id|name|label|no|number)?");

  private ColumnNames() {}

  private static List<String> plain(List<String> header) {
    return header.stream().map(CoordinateNames::plain).toList();
  }

  private static int find(List<String> names, Pattern pattern) {
    return IntStream.range(0, names.size())
        .filter(i -> !names.get(i).isEmpty() && pattern.matcher(names.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Whether these are the names of edges or of positions. */
  static boolean areKnown(List<String> header) {
    return !ends(header).isEmpty() || !CoordinateNames.among(header).isEmpty();
  }

  /** The column of a name, in any letter case, or −1. */
  static int indexOf(List<String> header, String name) {
    return IntStream.range(0, header.size())
        .filter(i -> header.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  /** The columns of an edge's ends, or none. */
  public static List<Integer> ends(List<String> header) {
    List<String> names = plain(header);
    List<List<Integer>> found = new ArrayList<>();
    ENDS.forEach(pair -> found.add(List.of(find(names, pair[0]), find(names, pair[1]))));
    int first = find(names, FIRST_OF_TWO);
    if (first >= 0) {
      String second = names.get(first).replaceFirst("1$", "2").replaceFirst("a$", "b");
      found.add(List.of(first, names.indexOf(second)));
    }
    // After source and target, the leftmost pair wins: a later start and end are likely to be
    // times.
    return found.stream()
        .filter(pair -> !pair.contains(-1))
        .min(
            Comparator.comparingInt(pair -> pair.equals(found.get(0)) ? -1 : Collections.min(pair)))
        .orElse(List.of());
  }

  /** Whether these names could as well be the labels of two vertices. */
  static boolean couldBeLabels(List<String> header) {
    return plain(header).stream()
        .noneMatch(name -> name.matches(".*(source|src|from|weight|nodeid).*|id.?"));
  }

  /** Whether a column's name says that it holds something about an edge, and no end of it. */
  static boolean isAboutTheEdge(List<String> header, int column) {
    String name = column < header.size() ? header.get(column) : "";
    return ATTRIBUTE.matcher(name).matches()
        || (header.stream().filter(other -> !other.isEmpty()).count() > 2
            && COUNTER.matcher(name).matches());
  }

  /** Whether a column's name is that of a vertex's own id. */
  static boolean isId(List<String> header, int column) {
    return column < header.size() && find(plain(header.subList(column, column + 1)), ID) == 0;
  }

  /** The column of a position's id: one that is named so, or else the first other one; or −1. */
  static int id(List<String> header, List<Integer> axes) {
    int named = find(plain(header), ID);
    return named >= 0 ? named : axes.contains(0) ? -1 : 0;
  }
}

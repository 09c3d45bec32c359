package dev.dormouse.graph.read.draft;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The numbers of vertices and of edges that a file announces beside its edges. */
public final class Announced {
  private static final String NOUN = "(nodes?|vertices|vertex|motes|edges?|links?|arcs)";
  private static final String NUMBER = "(\\d{1,3}(?:,\\d{3}){1,3}|\\d{1,12})(?![\\w-]|\\.[\\d.])";

  /** What follows a count that stands by itself, and is no part of a longer sentence. */
  private static final String END =
      "(?=[ \\t]*($|[,.;)/]|and \\d+ \\p{L}*(edge|link|arc|node|vert)|\\d|" + NOUN + "\\b))";

  /** As in "Nodes: 8", "n=8", "NODES 8" and "8 nodes". */
  private static final Pattern COUNT =
      Pattern.compile(
          ("(?im)(?:\\b|(?<=_|num))(?:%1$s(?:[ _]?count)?|n|m)[ \\t]*[:=][ \\t(]*%2$s"
                  + "|\\b%1$s[ \\t]+%2$s%3$s|\\b%2$s[ \\t]+%1$s%3$s")
              .formatted(NOUN, NUMBER, END));

  private static final Pattern OF_EDGES = Pattern.compile("(?i)edge|link|arc|^m\\b");

  private final Set<Long> vertices = new LinkedHashSet<>();
  private final Set<Long> edges = new LinkedHashSet<>();

  /** Takes the counts in a comment or a title. A few bare numbers are counts too. */
  public void findIn(String line) {
    if (line.matches("([2-9]|[1-9]\\d{1,11})( \\d{1,12}){0,2}")) {
      vertices.add(Long.valueOf(line.split(" ", -1)[0]));
    }
    for (Matcher found = COUNT.matcher(line); found.find(); ) {
      String count = found.group();
      if (!count.matches("(?i)(node|vertex|edge|link)\\W+\\d+")) {
        (OF_EDGES.matcher(count).find() ? edges : vertices)
            .add(Long.valueOf(count.replaceAll("\\D", "")));
      }
    }
  }

  /** Says so if no count of vertices is the true one. */
  public Optional<String> wrongVertices(long actual) {
    String words =
        "the file announces %s vertices, but its edges name %s. Isolated vertices may be missing";
    return vertices.stream()
        .findFirst()
        .filter(first -> !vertices.contains(actual))
        .map(first -> words.formatted(first, actual));
  }

  /** Says so if the edges fit no count in any way of counting them, once or in both directions. */
  public Optional<String> wrongEdges(long... ways) {
    boolean fits =
        LongStream.of(ways).anyMatch(count -> edges.contains(count) || edges.contains(2 * count));
    return edges.stream()
        .findFirst()
        .filter(first -> !fits)
        .map(first -> "the file announces %s edges, but lists %s".formatted(first, ways[0]));
  }
}

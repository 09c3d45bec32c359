package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.NeighbourLists;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Edges as people print them, such as {@code a -- b}, {@code a -> b} and {@code (a, b)}, perhaps
 * with a weight after them.
 */
public final class ArrowsReader {
  private static final Pattern ARROW = Pattern.compile("<-+>|-+>|--+|=>|[\u2192\u2194]");
  private static final Pattern SPACED = Pattern.compile("\\s(" + ARROW + ")\\s");
  private static final Pattern TAIL = Pattern.compile("\\s*(;|\\s\\[[^]]*]\\s*;?|\\s#.*)$");
  private static final Pattern WEIGHTED =
      Pattern.compile("(\\S+?)(?:\\s*[:,]\\s|\\s)\\s*\\(?([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)\\)?");

  private static final Pattern PAIR =
      Pattern.compile("\\('?([^\\s,()']+)'?, ?'?([^\\s,()']+)'?\\),?");

  private ArrowsReader() {}

  /**
   * Whether the lines are of the form {@code vertex -> its neighbours}, each of which has a line
   * too.
   */
  static boolean listNeighbours(List<String> lines) {
    return lines.stream().allMatch(line -> line.matches("\\S+\\s*->[^>]*"))
        && new NeighbourLists(lines.stream().map(line -> List.of(line.split("\\s*->\\s*|[\\s,]+"))))
            .areCertain();
  }

  /** Whether nearly every line has an arrow: between spaces, or as all that parts two ids. */
  static boolean isOne(List<String> lines) {
    long arrows =
        lines.stream()
            .filter(
                line ->
                    SPACED.matcher(line).find()
                        || PAIR.matcher(line).matches()
                        || (line.matches("[^\\s,;|]+;?") && ARROW.split(line).length > 1))
            .count();
    return arrows > 0
        && lines.size() - arrows
            <= lines.stream()
                .filter(line -> line.matches("[^\\s,;|]+;?") && !ARROW.matcher(line).find())
                .count();
  }

  /** Reads a file. A line without an arrow is a vertex. */
  public static void read(TextInput text, Draft draft) throws IOException {
    // Where a source has spaces, the 7 of "Room 7" is part of a name and no weight.
    boolean spacedNames =
        text.head()
            .lines()
            .filter(line -> SPACED.matcher(line).find())
            .anyMatch(line -> SPACED.split(line.strip(), 2)[0].strip().contains(" "));
    Words line = new Words(text);
    while (line.nextOutside("#%")) {
      String statement = TAIL.matcher(line.rest(0)).replaceFirst("");
      Matcher pair = PAIR.matcher(statement);
      statement = pair.matches() ? pair.group(1) + " -- " + pair.group(2) : statement;
      Pattern arrow = SPACED.matcher(statement).find() ? SPACED : ARROW;
      String[] ends = arrow.split(statement, -1);
      Matcher weighted = WEIGHTED.matcher(ends[ends.length - 1].strip());
      String weight = !spacedNames && weighted.matches() ? weighted.group(2) : "";
      if (!weight.isEmpty()) {
        ends[ends.length - 1] = weighted.group(1);
        draft.weighted();
      }
      boolean directed =
          arrow
              .matcher(statement)
              .results()
              .anyMatch(found -> found.group().matches("[^<]*[>\u2192]\\s?"));
      int from = vertex(ends[0], line, draft);
      for (int i = 1; i < ends.length; i++) {
        int to = vertex(ends[i], line, draft);
        draft.values.addWeighted(from, to, draft.way(directed), line.line(), () -> weight);
        from = to;
      }
    }
  }

  private static int vertex(String text, Words line, Draft draft) {
    String id = text.strip().replaceFirst("^\"(.*)\"$", "$1");
    if (id.isEmpty()) {
      throw line.tooShort("an arrow needs a vertex at each end");
    } else if (id.matches("[^(].*,\\s.*") && !text.strip().startsWith("\"")) {
      throw line.fault(
              Malformed.quote(id) + " may be several vertices; if it is one, put it in quotes")
          .proposing(Flags.of("format", "adjlist"));
    }
    return draft.ids.add(id);
  }
}

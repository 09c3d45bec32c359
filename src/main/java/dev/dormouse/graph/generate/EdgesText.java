package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The generator {@code edges:a-b,b-c,d}, which spells a graph out. As in a file, the vertices are
 * numbered in the order in which they are first named. Internal.
 */
public final class EdgesText {
  /** What such a text starts with. */
  public static final String PREFIX = "edges:";

  private static final Pattern ITEM =
      Pattern.compile("\\s*([\\p{L}\\w.]+)\\s*(?:-\\s*([\\p{L}\\w.]+)\\s*)?");
  private static final int LETTERS = 26;
  private static final int MOST_ISOLATED_NAMED = 7;

  private EdgesText() {}

  static Graph parse(String text) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    ToIntFunction<String> vertex = name -> numbers.computeIfAbsent(name, unseen -> numbers.size());
    GraphBuilder edges = new GraphBuilder();
    for (String item : text.substring(PREFIX.length()).split(",", -1)) {
      if (item.strip().matches("\\+\\d{1,7}")) {
        int size = numbers.size() + Integer.parseInt(item.strip());
        for (int next = numbers.size(); numbers.size() < size; next++) {
          numbers.putIfAbsent(name(next), numbers.size());
        }
        continue;
      }
      Matcher ends = ITEM.matcher(item);
      if (!ends.matches()) {
        throw new InputException(
            "'"
                + item
                + "' is neither an edge such as a-b nor a vertex such as c."
                + " A name may have letters, digits, _ and dots.");
      } else if (ends.group(1).equals(ends.group(2))) {
        throw new InputException(
            item.strip()
                + " joins a vertex to itself. For a vertex with no edge, write only its name.");
      }
      int first = vertex.applyAsInt(ends.group(1));
      if (ends.group(2) != null) {
        edges.edge(first, vertex.applyAsInt(ends.group(2)));
      }
    }
    return edges.build(numbers.size(), List.copyOf(numbers.keySet())::get);
  }

  /** The text of a graph with at least one vertex. It keeps their order, and calls them a, b, c. */
  public static String spell(Graph graph) {
    StringJoiner items = new StringJoiner(",", PREFIX, "");
    int joined = graph.vertices();
    while (joined > 0 && graph.degree(joined - 1) == 0) {
      joined--;
    }
    int named = graph.vertices() - joined > MOST_ISOLATED_NAMED ? joined : graph.vertices();
    for (int vertex = 0; vertex < named; vertex++) {
      int[] earlier = earlierNeighbours(graph, vertex);
      for (int other : earlier) {
        items.add(name(other) + "-" + name(vertex));
      }
      if (earlier.length == 0 && !startsTheNextEdge(graph, vertex)) {
        items.add(name(vertex));
      }
    }
    return (named < graph.vertices() ? items.add("+" + (graph.vertices() - named)) : items)
        .toString();
  }

  private static int[] earlierNeighbours(Graph graph, int vertex) {
    return graph.neighbours(vertex).filter(other -> other < vertex).sorted().toArray();
  }

  private static boolean startsTheNextEdge(Graph graph, int vertex) {
    return vertex + 1 < graph.vertices() && graph.neighbours(vertex + 1).min().orElse(-1) == vertex;
  }

  /** What {@link #spell} calls a vertex: a to z, and then aa, ab and so on. */
  public static String name(int vertex) {
    return (vertex < LETTERS ? "" : name(vertex / LETTERS - 1)) + (char) ('a' + vertex % LETTERS);
  }
}

package dev.dormouse.graph.read.draft;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Positions;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A graph as it is being read, with what has been assumed so far. */
public final class Draft {
  public final GraphBuilder edges = new GraphBuilder();
  public final Ids ids = new Ids();
  public final Positions.Builder places = new Positions.Builder();
  public Format format = Format.EDGELIST;

  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable IntFunction<String> names;
  private int numbered;

  public void note(String note) {
    notes.add(note);
  }

  public void directed() {
    note("direction dropped");
  }

  public void weighted() {
    note("weights dropped");
  }

  public void severalGraphs() {
    note("the file holds more graphs than one; only the first was read");
  }

  /** For a format that declares its vertices by count, and names them by number. */
  public int number(long vertices, long edgeCount, int first) {
    Limits.checkSize(vertices, edgeCount);
    numbered = (int) vertices;
    names = vertex -> Integer.toString(vertex + first);
    return numbered;
  }

  /** Gives numbered vertices other names. */
  public void rename(IntFunction<String> ownNames) {
    names = ownNames;
  }

  /** Adds a vertex that the file declares, and may declare only once. */
  public int declare(String id, long line) {
    int count = ids.size();
    if (id.isEmpty() || ids.add(id) < count) {
      throw new Malformed(
          line,
          id.isEmpty()
              ? "a vertex has no id"
              : "the vertex " + Malformed.quote(id) + " is declared twice");
    }
    return count;
  }

  /** A vertex that the file must have declared. */
  public int declared(String id, long line) {
    int vertex = ids.find(id);
    if (vertex < 0) {
      throw new Malformed(
          line, "an edge ends at " + Malformed.quote(id) + ", which is not a declared vertex");
    }
    return vertex;
  }

  /** Takes a vertex's label and place from its attributes, whose names are in lower case. */
  public void describe(int vertex, Map<String, String> attributes) {
    String label = attributes.getOrDefault("label", attributes.getOrDefault("name", ""));
    if (!label.isEmpty()) {
      edges.label(vertex, label);
    }
    places.set(
        vertex,
        coordinate(attributes, "x", "longitude"),
        coordinate(attributes, "y", "latitude"),
        attributes.containsKey("z") ? coordinate(attributes, "z", "z") : 0);
  }

  private static double coordinate(Map<String, String> attributes, String name, String otherName) {
    String text = attributes.getOrDefault(name, attributes.getOrDefault(otherName, "")).strip();
    return Numbers.isPlain(text) ? Double.parseDouble(text) : Double.NaN;
  }

  public LoadedGraph finish(String source) {
    int vertices = names == null ? ids.size() : numbered;
    places.build(vertices).ifPresent(edges::positions);
    Graph graph = edges.build(vertices, names == null ? ids.names() : names);
    return new LoadedGraph(
        graph,
        source,
        format.toString(),
        edges.selfLoops(),
        edges.pairs() - graph.edges(),
        List.copyOf(notes));
  }
}

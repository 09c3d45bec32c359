package dev.dormouse.graph.write;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** CSV, edge lists and DOT. */
final class TextWriters {
  private static final Pattern BARE = Pattern.compile("[\\w.+-]+");

  /** A backslash that would swallow the quote or the line break after it. */
  private static final Pattern DOT_ESCAPE =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*\\\\(?:[\"\n]|\\z)");

  /** Takes an edge. */
  interface Pair {
    void write(int from, int to) throws IOException;
  }

  private TextWriters() {}

  /** Visits each edge once. If asked, a vertex with none is paired with itself. */
  static void forEachEdge(Graph graph, boolean loops, Pair pair) throws IOException {
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (loops && graph.degree(vertex) == 0) {
        pair.write(vertex, vertex);
      }
      for (int port = 0; port < graph.degree(vertex); port++) {
        if (vertex < graph.neighbour(vertex, port)) {
          pair.write(vertex, graph.neighbour(vertex, port));
        }
      }
    }
  }

  static void csv(Graph graph, Writer out) throws IOException {
    Csv csv = new Csv(out);
    csv.row("source", "target");
    forEachEdge(graph, true, (from, to) -> csv.row(graph.id(from), graph.id(to)));
  }

  static void edgeList(Graph graph, Writer out) throws IOException {
    out.write("# source target\n");
    forEachEdge(
        graph,
        true,
        (from, to) -> out.write(word(graph.id(from)) + " " + word(graph.id(to)) + "\n"));
  }

  private static String word(String id) {
    if (id.contains("\n") || id.contains("\r")) {
      throw unwritable(id, "An edge list");
    }
    return BARE.matcher(id).matches() ? id : '"' + id.replace("\"", "\"\"") + '"';
  }

  static void dot(Graph graph, Writer out) throws IOException {
    out.write("graph {\n");
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      String label = graph.label(vertex).map(text -> " [label=" + dotString(text) + "]").orElse("");
      out.write("  " + dotString(graph.id(vertex)) + label + ";\n");
    }
    forEachEdge(
        graph,
        false,
        (from, to) ->
            out.write("  " + dotString(graph.id(from)) + " -- " + dotString(graph.id(to)) + ";\n"));
    out.write("}\n");
  }

  private static String dotString(String text) {
    if (DOT_ESCAPE.matcher(text).find()) {
      throw unwritable(text, "DOT");
    }
    return '"' + text.replace("\"", "\\\"") + '"';
  }

  static InputException unwritable(String text, String format) {
    return new InputException(
        format
            + " cannot hold the text \""
            + StringEscapeUtils.escapeJava(text)
            + "\". Choose another format.");
  }
}

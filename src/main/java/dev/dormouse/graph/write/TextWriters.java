package dev.dormouse.graph.write;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** CSV, edge lists and DOT. */
final class TextWriters {
  private static final Pattern BARE = Pattern.compile("[\\w.+-]+");

  /** A backslash that would swallow the quote or the line break after it. */
  private static final Pattern DOT_ESCAPE =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*\\\\(?:[\"\n]|\\z)");

  private TextWriters() {}

  static void csv(Graph graph, Writer out) throws IOException {
    Csv csv = new Csv(out);
    Edges edges = new Edges(graph);
    int width = edges.directed ? 4 : graph.hasValues() ? 3 : 2;
    csv.row(Arrays.copyOf(new String[] {"source", "target", "weight", "type"}, width));
    edges.forEach(
        true,
        (from, to, value) ->
            csv.row(
                Arrays.copyOf(
                    new String[] {graph.id(from), graph.id(to), value, "directed"}, width)));
  }

  static void edgeList(Graph graph, Writer out) throws IOException {
    Edges edges = new Edges(graph);
    out.write(
        (edges.directed ? "# Directed\n" : "")
            + "# source target"
            + (graph.hasValues() ? " weight\n" : "\n"));
    edges.forEach(
        true,
        (from, to, value) ->
            out.write(
                word(graph.id(from))
                    + " "
                    + word(graph.id(to))
                    + Edges.between(" ", value, "")
                    + "\n"));
  }

  private static String word(String id) {
    if (id.contains("\n") || id.contains("\r")) {
      throw unwritable(id, "An edge list");
    }
    return BARE.matcher(id).matches() ? id : '"' + id.replace("\"", "\"\"") + '"';
  }

  static void dot(Graph graph, Writer out) throws IOException {
    Edges edges = new Edges(graph);
    out.write(edges.directed ? "digraph {\n" : "graph {\n");
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      String label = graph.label(vertex).map(text -> " [label=" + dotString(text) + "]").orElse("");
      out.write("  " + dotString(graph.id(vertex)) + label + ";\n");
    }
    edges.forEach(
        false,
        (from, to, value) ->
            out.write(
                "  "
                    + dotString(graph.id(from))
                    + (edges.directed ? " -> " : " -- ")
                    + dotString(graph.id(to))
                    + Edges.between(" [weight=\"", value, "\"]")
                    + ";\n"));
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

package dev.dormouse.graph.write;

import dev.dormouse.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** GraphML, streamed, with the labels and positions that Gephi looks for. */
public final class GraphMlWriter {
  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

  /**
   * An attribute of the vertices.
   *
   * @param name its name
   * @param type its GraphML type
   * @param value a vertex's value, or an empty text for none
   */
  public record Column(String name, String type, IntFunction<String> value) {}

  private GraphMlWriter() {}

  /** Writes a graph, with further attributes. */
  public static void write(Graph graph, List<Column> further, Writer out) throws IOException {
    List<Column> columns = new ArrayList<>(further);
    columns.add(new Column("label", "string", vertex -> graph.label(vertex).orElse("")));
    graph
        .positions()
        .ifPresent(
            places ->
                IntStream.range(0, 3)
                    .forEach(
                        axis ->
                            columns.add(
                                new Column(
                                    "xyz".substring(axis, axis + 1),
                                    "double",
                                    vertex -> Double.toString(places.get(vertex, axis))))));
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (Column column : columns) {
      out.write(
          "  <key id=\"%1$s\" for=\"node\" attr.name=\"%1$s\" attr.type=\"%2$s\"/>\n"
              .formatted(column.name(), column.type()));
    }
    Edges edges = new Edges(graph);
    out.write(
        graph.hasValues()
            ? "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n"
            : "");
    out.write("  <graph edgedefault=\"" + (edges.directed ? "directed" : "undirected") + "\">\n");
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      out.write("    <node id=\"" + escape(graph.id(vertex)) + "\">");
      for (Column column : columns) {
        String value = column.value().apply(vertex);
        out.write(
            value.isEmpty()
                ? ""
                : "<data key=\"" + column.name() + "\">" + escape(value) + "</data>");
      }
      out.write("</node>\n");
    }
    edges.forEach(
        false,
        (from, to, value) ->
            out.write(
                "    <edge source=\""
                    + escape(graph.id(from))
                    + "\" target=\""
                    + escape(graph.id(to))
                    + (value.isEmpty()
                        ? "\"/>\n"
                        : "\"><data key=\"weight\">" + value + "</data></edge>\n")));
    out.write("  </graph>\n</graphml>\n");
  }

  /**
   * A text as XML content or an attribute's value. A parser would turn a raw tab or break into a
   * space.
   */
  private static String escape(String text) {
    if (NOT_XML.matcher(text).find()) {
      throw TextWriters.unwritable(text, "XML");
    }
    return StringEscapeUtils.escapeXml10(text)
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}

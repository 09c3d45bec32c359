package dev.dormouse.graph.write;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** METIS and DIMACS, whose vertices are the numbers 1 to n. Other ids are kept in comments. */
final class NumberedWriter {
  private final Graph graph;
  private final int[] numberOf;
  private final boolean idsAreNumbers;

  NumberedWriter(Graph graph) {
    this.graph = graph;
    int n = graph.vertices();
    numberOf = new int[n];
    Pattern number = Pattern.compile("[1-9]\\d{0,8}");
    Arrays.setAll(
        numberOf,
        v -> number.matcher(graph.id(v)).matches() ? Integer.parseInt(graph.id(v)) : n + 1);
    idsAreNumbers = IntStream.of(numberOf).allMatch(own -> own <= n);
    if (!idsAreNumbers) {
      Arrays.setAll(numberOf, v -> v + 1);
    }
  }

  boolean idsAreNumbers() {
    return idsAreNumbers;
  }

  void metis(Writer out) throws IOException {
    Edges edges = new Edges(graph);
    boolean weighted = edges.arePositiveWholes();
    out.write("% METIS\n" + graph.vertices() + " " + graph.edges() + (weighted ? " 1\n" : "\n"));
    int[] vertexOf = new int[numberOf.length];
    IntStream.range(0, numberOf.length).forEach(v -> vertexOf[numberOf[v] - 1] = v);
    for (int vertex : vertexOf) {
      out.write(
          IntStream.range(0, graph.degree(vertex))
              .boxed()
              .sorted(Comparator.comparingInt(port -> numberOf[graph.neighbour(vertex, port)]))
              .map(
                  port ->
                      numberOf[graph.neighbour(vertex, port)]
                          + (weighted ? " " + edges.value(vertex, port) : ""))
              .collect(joining(" ", "", "\n")));
    }
    writeIds("%", out);
  }

  void dimacs(Writer out) throws IOException {
    Edges edges = new Edges(graph);
    long lines = edges.directed ? Graphs.valuedDirections(graph) : graph.edges();
    out.write((edges.directed ? "p sp " : "p edge ") + graph.vertices() + " " + lines + "\n");
    edges.forEach(
        false,
        (from, to, value) ->
            out.write(
                (edges.directed ? "a " : "e ")
                    + numberOf[from]
                    + " "
                    + numberOf[to]
                    + Edges.between(" ", value, "")
                    + "\n"));
    writeIds("c", out);
  }

  private void writeIds(String comment, Writer out) throws IOException {
    for (int vertex = 0; !idsAreNumbers && vertex < numberOf.length; vertex++) {
      out.write(
          comment
              + " dormouse-id "
              + numberOf[vertex]
              + " ["
              + StringEscapeUtils.escapeJava(graph.id(vertex))
              + "]\n");
    }
  }
}

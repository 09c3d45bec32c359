package dev.dormouse.graph.write;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Spelling;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The formats that a graph can be written in. */
public enum GraphWriter {
  CSV("csv"),
  EDGELIST("txt", "edges", "edgelist", "el"),
  GRAPHML("graphml", "xml"),
  DOT("dot", "gv"),
  METIS("metis", "graph"),
  DIMACS("dimacs", "col", "clq", "mis");

  private final String endings;

  GraphWriter(String... endings) {
    this.endings = String.join("|", endings);
  }

  /** The format of a name. */
  public static GraphWriter named(String name) {
    List<String> names =
        Stream.of(values()).map(format -> format.name().toLowerCase(Locale.ROOT)).toList();
    if (!names.contains(name.toLowerCase(Locale.ROOT))) {
      throw new InputException("Dormouse cannot write " + name + ". " + Spelling.hint(name, names));
    }
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** The format that a file's ending stands for. */
  public static GraphWriter forFile(Path file) {
    return Stream.of(values())
        .filter(
            format ->
                file.toString().matches("(?is).*\\.(" + format.endings + ")")
                    || (format == EDGELIST && file.toString().equals("-")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Cannot tell a format from the name "
                        + file
                        + ". End it in .csv, .txt, .graphml, .dot, .metis or .dimacs, or give --to."));
  }

  /** Writes a graph, or refuses one with an id that the format cannot hold. */
  public void write(Graph graph, Writer out) throws IOException {
    switch (this) {
      case CSV -> TextWriters.csv(graph, out);
      case EDGELIST -> TextWriters.edgeList(graph, out);
      case GRAPHML -> GraphMlWriter.write(graph, List.of(), out);
      case DOT -> TextWriters.dot(graph, out);
      case METIS -> new NumberedWriter(graph).metis(out);
      case DIMACS -> new NumberedWriter(graph).dimacs(out);
    }
  }

  /** What a user should know about how this graph is written. */
  public List<String> notes(Graph graph) {
    List<String> notes = new ArrayList<>();
    long isolated = IntStream.range(0, graph.vertices()).filter(v -> graph.degree(v) == 0).count();
    if ((this == CSV || this == EDGELIST) && isolated > 0) {
      notes.add(
          isolated
              + " isolated vertices are written as self-loops, the only way a list of edges can hold them");
    }
    if ((this == METIS || this == DIMACS) && !new NumberedWriter(graph).idsAreNumbers()) {
      notes.add(
          "vertices are numbered from 1; their ids are in comments, which Dormouse reads back");
    }
    if (this != GRAPHML
        && this != DOT
        && IntStream.range(0, graph.vertices()).anyMatch(v -> graph.label(v).isPresent())) {
      notes.add("display labels are not written; GraphML and DOT keep them");
    }
    if (graph.hasValues()) {
      notes.add(
          this == METIS && !new Edges(graph).arePositiveWholes()
              ? "the edges' values are not written; METIS holds only positive whole numbers that are the same both ways"
              : "the edges' values are written, and --edge-value weight reads them back");
    }
    return notes;
  }
}

package dev.dormouse.graph.read.format;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.io.StringReader;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/** graph6 and sparse6. The line's length and its claim are checked, and then JGraphT decodes it. */
public final class Graph6Reader {
  private static final int BITS = 6;

  private Graph6Reader() {}

  public static void read(Words line, Draft draft) throws IOException {
    if (!readNext(line, draft)) {
      throw line.fault("the file holds no graph");
    } else if (line.nextOutside("#%")) {
      draft.severalGraphs();
    }
  }

  /** Reads the next graph of a file, and says whether there was one. */
  public static boolean readNext(Words line, Draft draft) throws IOException {
    while (line.nextOutside("#%")) {
      String code = line.rest(0).replaceFirst("^>>(graph|sparse|digraph)6<<", "");
      if (!code.isEmpty()) {
        read(code, line, draft);
        return true;
      }
    }
    return false;
  }

  private static void read(String code, Words line, Draft draft) {
    if (!code.matches(":?[?-~]+")) {
      throw line.fault(
          code.startsWith("&")
              ? "this is digraph6, which Dormouse does not read"
              : "graph6 and sparse6 have only the characters ? to ~");
    } else if (!hasRightLength(code)) {
      throw line.fault("the line has the wrong length for its number of vertices; is it cut off?");
    }
    boolean sparse = code.startsWith(":");
    draft.format = sparse ? Format.SPARSE6 : Format.GRAPH6;
    if (draft.number(vertices(code.substring(sparse ? 1 : 0)), 0, 0) > 1) {
      decode(code, line, draft);
    }
  }

  private static void decode(String code, Words line, Draft draft) {
    Graph6Sparse6EventDrivenImporter importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(edge -> draft.edges.edge(edge.getFirst(), edge.getSecond()));
    try {
      // JGraphT misreads a sparse6 line that ends with its long vertex count, so one gets padding.
      importer.importInput(new StringReader(code.matches(":~...|:~~......") ? code + "~" : code));
    } catch (ImportException e) {
      throw new Malformed(line.line(), String.valueOf(e.getMessage()), e);
    }
  }

  static boolean hasRightLength(String code) {
    String body = code.startsWith(":") ? code.substring(1) : code;
    if (body.length() < countLength(body)) {
      return false;
    }
    long n = vertices(body);
    return code.startsWith(":")
        || (n <= Limits.VERTICES
            && body.length() == countLength(body) + (n * (n - 1) / 2 + BITS - 1) / BITS);
  }

  private static int countLength(String body) {
    return body.startsWith("~~") ? 8 : body.startsWith("~") ? 4 : 1;
  }

  private static long vertices(String body) {
    long n = 0;
    for (int i = countLength(body) / 4; i < countLength(body); i++) {
      n = (n << BITS) + body.charAt(i) - '?';
    }
    return n;
  }
}

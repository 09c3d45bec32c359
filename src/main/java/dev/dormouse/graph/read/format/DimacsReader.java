package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.Locale;

/** DIMACS and PACE: {@code c} comments, one {@code p kind n m} line, then an edge a line. */
public final class DimacsReader {
  private DimacsReader() {}

  public static void read(Words line, Draft draft) throws IOException {
    if (!line.nextOutside("cC%#") || !line.cell(0).equalsIgnoreCase("p") || line.size() < 4) {
      throw line.fault("a line 'p edge VERTICES EDGES' must come first");
    }
    String kind = line.cell(1).toLowerCase(Locale.ROOT);
    if (kind.matches("w?cnf|hs|sat")) {
      throw line.fault("a 'p " + kind + "' file does not hold a graph");
    }
    boolean twoSided = kind.equals("ocr");
    long edges = line.count(twoSided ? 4 : 3, "the number of edges");
    long declared = line.count(2, "the number of vertices");
    int vertices =
        draft.number(declared + (twoSided ? line.count(3, "the second side") : 0), edges, 1);
    draft.format =
        kind.equals("sp")
            ? Format.DIMACS_SP
            : kind.matches("edges?|col|clq|max|min|asn|mat") ? Format.DIMACS : Format.PACE;
    if (draft.format == Format.DIMACS_SP) {
      draft.values.hasParallelLinks();
    }
    IdComments comments = new IdComments();
    long lines = 0;
    while (line.nextOutside("%#")) {
      char letter = Character.toLowerCase(line.marker());
      if (letter == 'c') {
        comments.take(line);
      } else if (Character.isDigit(letter)
          || (line.cell(0).length() == 1 && (letter == 'e' || letter == 'a'))) {
        edge(line, letter, vertices, draft);
        lines++;
      } else if (line.cell(0).length() > 1 || "nvdx".indexOf(letter) < 0) {
        throw line.fault("a line cannot start with " + Malformed.quote(line.cell(0)) + " here");
      }
    }
    // Some published files count each edge in both directions, and list it once.
    if (lines < edges && 2 * lines != edges) {
      throw line.fault("the file ends after " + lines + " of " + edges + " edges; is it cut off?");
    } else if (lines != edges) {
      draft.note(
          "the header has %s edges and the file has %s; check that it is whole"
              .formatted(edges, lines));
    }
    comments.apply(draft, vertices);
  }

  private static void edge(Words line, char letter, int vertices, Draft draft) {
    int first = Character.isDigit(letter) ? 0 : 1;
    int from = line.vertex(first, vertices);
    int to = line.vertex(first + 1, vertices);
    draft.values.addWeighted(
        from, to, draft.way(letter == 'a'), line.line(), () -> line.cellOrEmpty(first + 2));

    if (line.size() > first + 2) {
      draft.weighted();
    }
  }
}

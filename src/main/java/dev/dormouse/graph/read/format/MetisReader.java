package dev.dormouse.graph.read.format;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Words;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.StringReader;
import java.util.stream.IntStream;

/**
 * METIS: a header {@code n m [fmt [ncon]]}, then a line for each vertex, blank if it has nothing to
 * say. The digits of fmt announce vertex sizes, vertex weights and edge weights.
 */
public final class MetisReader {
  /** What the start of a file is, as METIS. */
  enum Start {
    SOUND,
    CUT_OFF,
    BROKEN
  }

  private final Words line;
  private final Draft draft;
  private final IdComments comments = new IdComments();
  private int vertices;
  private long edges;
  private long leading;
  private int stride;
  private int read;
  private long ends;

  /** For each vertex, a hash of who lists it less a hash of whom it lists. Symmetry makes it 0. */
  private final LongArrayList balance = new LongArrayList();

  private MetisReader(Words line, Draft draft) {
    this.line = line;
    this.draft = draft;
  }

  public static void read(Words line, Draft draft) throws IOException {
    MetisReader reader = new MetisReader(line, draft);
    reader.header();
    draft.number(reader.vertices, reader.edges, 1);
    if (reader.leading > 0 || reader.stride > 1) {
      draft.weighted();
    }
    reader.body(Integer.MAX_VALUE);
    reader.checkEnd();
    reader.comments.apply(draft, reader.vertices);
  }

  /** Tries the rules on the start of a file. */
  static Start examine(String head, boolean whole) {
    MetisReader reader =
        new MetisReader(new Words(new StringReader(head)), new Draft(ReadOptions.AUTO));
    try {
      reader.header();
      reader.body((int) head.lines().count());
      if (reader.draft.edges.selfLoops() > 0
          || reader.ends > 2 * reader.edges
          || (whole && reader.read == reader.vertices && reader.ends != 2 * reader.edges)) {
        return Start.BROKEN;
      }
      return reader.oneSided(reader.read) >= 0
          ? Start.BROKEN
          : whole && reader.ends < 2 * reader.edges ? Start.CUT_OFF : Start.SOUND;
    } catch (Malformed | IOException e) {
      return Start.BROKEN;
    }
  }

  private void header() throws IOException {
    if (!line.nextOutside("%") || line.size() > 4) {
      throw line.fault("METIS starts with a line 'vertices edges [fmt [ncon]]'");
    }
    long declared = line.count(0, "the number of vertices");
    if (declared > Limits.VERTICES) {
      throw line.fault(declared + " vertices are over the limit of " + Limits.VERTICES);
    }
    vertices = (int) declared;
    edges = line.count(1, "the number of edges");
    long fmt = line.size() > 2 ? line.count(2, "fmt") : 0;
    if (!Long.toString(fmt).matches("[01]{1,3}")) {
      throw line.fault("fmt has up to three digits, each 0 or 1, and this is " + fmt);
    }
    long constraints = line.size() > 3 ? Math.max(1, line.count(3, "ncon")) : 1;
    leading = fmt / 100 + fmt / 10 % 10 * constraints;
    stride = 1 + (int) (fmt % 10);
  }

  /** Symmetry is tracked among the vertices below a bound. */
  private void body(int tracked) throws IOException {
    while (line.next()) {
      if (line.marker() == '%') {
        comments.take(line);
      } else if (read < vertices) {
        adjacency(read++, tracked);
      } else if (line.size() > 0) {
        throw line.fault(
            "there are more lines than the header's "
                + vertices
                + " vertices (a blank line is a vertex)");
      }
    }
  }

  private void adjacency(int vertex, int tracked) {
    if (line.size() < leading || (line.size() - leading) % stride != 0) {
      throw line.fault("a weight that the header's fmt announces is missing");
    }
    for (int i = (int) leading; i < line.size(); i += stride) {
      int other = line.vertex(i, vertices);
      ends++;
      if (other >= vertex) {
        int weight = i + 1;
        draft.values.addWeighted(
            vertex, other, Way.BOTH, line.line(), () -> stride > 1 ? line.cell(weight) : "");
      }
      int larger = Math.max(vertex, other);
      while (larger < tracked && balance.size() <= larger) {
        balance.add(0);
      }
      if (larger < tracked && other != vertex) {
        long mark = HashCommon.murmurHash3(Math.min(vertex, other) + 1L);
        balance.set(larger, balance.getLong(larger) + (other > vertex ? mark : -mark));
      }
    }
  }

  /** The first vertex read so far that disagrees with an earlier one about an edge, or −1. */
  private int oneSided(int among) {
    return IntStream.range(0, Math.min(among, balance.size()))
        .filter(v -> balance.getLong(v) != 0)
        .findFirst()
        .orElse(-1);
  }

  private void checkEnd() {
    // An editor may have trimmed the blank lines of isolated vertices at the end.
    if (read < vertices && (ends < 2 * edges || leading > 0)) {
      throw line.fault(
          "the file ends after " + read + " of " + vertices + " vertices; is it cut off?");
    }
    int vertex = oneSided(vertices);
    if (vertex >= 0) {
      throw line.fault(
          "the vertex " + (vertex + 1) + " and one of its neighbours do not both list their edge");
    }
    long loops = draft.edges.selfLoops();
    if (ends != 2 * edges && ends + loops != 2 * edges && ends - loops != 2 * edges) {
      throw line.fault("the header has " + edges + " edges, but the lines have " + ends / 2);
    } else if (read < vertices) {
      draft.note(
          "the last " + (vertices - read) + " vertices have no line, and were taken as isolated");
    }
  }
}

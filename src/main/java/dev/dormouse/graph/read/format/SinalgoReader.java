package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Sinalgo's position file: a count, its settings, a line of hashes, and then {@code x, y, z} for
 * each node.
 */
public final class SinalgoReader {
  static final String SEPARATOR = "#####-----";

  private SinalgoReader() {}

  /** Reads a file. Its nodes are numbered from 1. */
  public static void read(Words line, Draft draft) throws IOException {
    long announced = -1;
    while (line.nextOutside("") && !line.cell(0).startsWith(SEPARATOR)) {
      announced =
          line.rest(0).startsWith("Number of nodes:")
              ? line.count(3, "the number of nodes")
              : announced;
    }
    while (line.nextOutside("#")) {
      double[] at =
          Stream.of(line.rest(0).split(","))
              .mapToDouble(text -> NumberColumn.withPoint(text.strip(), line.line()))
              .toArray();
      if (at.length < 2) {
        throw line.tooShort("a position needs x, y and z");
      }
      int vertex = draft.declare(Integer.toString(draft.ids.size() + 1), line.line());
      draft.places.set(vertex, at[0], at[1], at.length > 2 ? at[2] : 0);
    }
    if (draft.ids.size() < Math.max(1, announced)) {
      throw line.fault(
          "the file ends after " + draft.ids.size() + " of its positions; is it cut off?");
    }
    draft.placesOnly(Optional.empty());
  }
}

package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;

/**
 * TOSSIM's gain file: {@code gain FROM TO DBM} for each link, and {@code noise NODE MEAN VARIANCE}
 * for each node.
 */
public final class TossimReader {
  private TossimReader() {}

  /** Reads a file. */
  public static void read(Words line, Draft draft) throws IOException {
    draft.directed();
    draft.values.called("gain");
    while (line.nextOutside("#%")) {
      if (!line.cell(0).matches("gain|noise")) {
        throw line.fault("a line of a TOSSIM file starts with gain or noise");
      } else if (line.size() < (line.cell(0).equals("gain") ? 4 : 3)) {
        throw line.tooShort("the line lacks a number");
      }
      int node = draft.ids.add(line.count(1, "a node"));
      if (line.cell(0).equals("gain")) {
        int to = draft.ids.add(line.count(2, "a node"));
        draft.values.add(
            node,
            to,
            Way.ONE,
            line.line(),
            name -> name.matches("gain|weight|4") ? line.cell(3) : "");
      }
    }
    draft.note("every pair with a gain is an edge, however weak");
  }
}

package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Cytoscape's SIF: a vertex alone, or with a relation and its targets. If the file has a tab, only
 * tabs part them.
 */
public final class SifReader {
  private SifReader() {}

  /** Reads a file. */
  public static void read(TextInput text, Draft draft) throws IOException {
    String separator = text.head().contains("\t") ? "\t" : "\\s+";
    Words line = new Words(text);
    while (line.nextOutside("#")) {
      List<String> cells =
          Stream.of(line.rest(0).split(separator))
              .map(String::strip)
              .filter(cell -> !cell.isEmpty())
              .toList();
      if (cells.size() == 2) {
        throw line.tooShort(
            "a line of SIF has a source, a relation and targets, and this has no target");
      }
      cells.stream().limit(1).forEach(draft.ids::add);
      cells.stream()
          .skip(2)
          .forEach(target -> draft.edges.edge(draft.ids.find(cells.get(0)), draft.ids.add(target)));
    }
  }
}

package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.TextInput;
import java.util.List;
import java.util.stream.Stream;

/**
 * METIS has no keyword, so it is told from an edge list by whether its start keeps METIS's rules.
 */
final class MetisGuess {
  private MetisGuess() {}

  static boolean isMetis(TextInput text, boolean named) {
    String head = text.head();
    List<String[]> rows =
        head.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("%"))
            .map(line -> line.split("\\s+"))
            .toList();
    if (head.startsWith("% METIS\n")) {
      return true;
    } else if (rows.isEmpty() || !rows.stream().flatMap(Stream::of).allMatch(Numbers::isWhole)) {
      return named
          && !rows.isEmpty()
          && Stream.of(rows.get(0)).allMatch(Numbers::isWhole)
          && isRagged(rows);
    }
    boolean ragged = isRagged(rows);
    if (named && (ragged || rows.size() == 1)) {
      return true;
    }
    MetisReader.Start start = MetisReader.examine(head, text.headIsAll());
    if (start == MetisReader.Start.BROKEN || (start == MetisReader.Start.CUT_OFF && !named)) {
      return false;
    } else if (named || ragged) {
      return true;
    } else if (rows.size() == 1) {
      return false;
    }
    throw new Malformed(1, "this reads both as METIS and as an edge list")
        .proposing(Flags.of("format", "metis"));
  }

  private static boolean isRagged(List<String[]> rows) {
    return rows.stream().mapToInt(row -> row.length).distinct().count() > 1;
  }
}

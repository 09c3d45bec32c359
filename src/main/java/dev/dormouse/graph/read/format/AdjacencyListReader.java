package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.EdgeValues.Way;
import dev.dormouse.graph.read.text.Delimited;
import dev.dormouse.graph.read.text.PythonDict;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A vertex a line, followed by its neighbours: as NetworkX writes it, or after a colon. In
 * NetworkX's multiline form a line has a vertex and its degree, and each neighbour then has a line
 * of its own.
 */
public final class AdjacencyListReader {
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;\\[\\]]+");

  private AdjacencyListReader() {}

  /** Reads either form. */
  public static void read(TextInput text, Draft draft) throws IOException {
    List<String> lines =
        text.head()
            .lines()
            .filter(line -> !line.isBlank() && !line.matches("\\s*[#%].*"))
            .limit(1000)
            .toList();
    if (lines.stream().anyMatch(line -> line.matches(".*\\s\\{.*}\\s*"))) {
      multiline(new Words(text), draft);
      return;
    }
    boolean colons = lines.stream().allMatch(line -> line.matches("[^:]+(:|->)[^:]*"));
    char delimiter = draft.options.delimiter().orElseGet(() -> colons ? ' ' : delimiter(lines));
    // A cell such as "1 2 3" is a list, unless names have such marks too.
    Stream<String> names =
        lines.stream().map(line -> StringUtils.substringBefore(line, delimiter).strip());
    boolean listsInCells =
        delimiter != ' ' && names.noneMatch(name -> name.matches("\".*|.*[\\s,;].*"));
    Rows row = delimiter == ' ' ? new Words(text) : new Delimited(text, delimiter);
    for (boolean header = draft.options.header().orElse(false); row.next(); ) {
      if (row.size() > 0 && !Rows.isComment(row.marker())) {
        if (!header) {
          String whole = String.join(" ", row.cells());
          List<String> cells = listsInCells ? List.of(SEPARATOR.split(whole, -1)) : row.cells();
          add(colons ? aroundColon(whole) : cells, row, draft);
        }
        header = false;
      }
    }
  }

  /** The delimiter that comes first in a line, outside a tuple. */
  private static char delimiter(List<String> lines) {
    return (char)
        lines.stream()
            .filter(line -> !line.startsWith("("))
            .flatMapToInt(String::chars)
            .filter(mark -> "\t;,".indexOf(mark) >= 0)
            .findFirst()
            .orElse(' ');
  }

  private static List<String> aroundColon(String line) {
    String[] halves = line.split(":|->", 2);
    return Stream.concat(
            Stream.of(halves[0].strip()),
            halves.length > 1 ? SEPARATOR.splitAsStream(halves[1]) : Stream.empty())
        .toList();
  }

  private static void add(List<String> ids, Rows row, Draft draft) {
    if (ids.get(0).isEmpty()) {
      throw row.fault("the line has neighbours, but no vertex");
    }
    int vertex = draft.ids.add(ids.get(0));
    ids.stream()
        .skip(1)
        .takeWhile(id -> !id.startsWith("#"))
        .filter(id -> !id.isEmpty())
        .forEach(id -> draft.edges.edge(vertex, draft.ids.add(id)));
  }

  private static void multiline(Words line, Draft draft) throws IOException {
    while (line.nextOutside("#")) {
      int vertex = draft.ids.add(line.cell(0));
      if (line.size() > 2) {
        throw line.fault("a vertex and its degree must stand here");
      }
      for (long left = line.count(1, "the degree"); left > 0; left--) {
        if (!line.nextOutside("#")) {
          throw line.fault("the file ends before the last vertex's neighbours do; is it cut off?");
        }
        draft.values.add(
            vertex,
            draft.ids.add(line.cell(0)),
            Way.UNSAID,
            line.line(),
            name -> PythonDict.get(line.rest(0), name));
      }
    }
  }
}

package dev.dormouse.graph.read.table;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.read.draft.CoordinateNames;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A position a row, made into a unit-disk graph. */
final class PositionTable {

  private record Point(long line, List<String> coordinates) {}

  private PositionTable() {}

  static void read(TextInput text, TableLayout layout, Draft draft) throws IOException {
    draft.format = Format.POSITIONS;
    ReadOptions options = draft.options;
    if (options.radius().isEmpty()) {
      throw layout.refusal(
          layout.above(),
          "this is a table of positions, not of edges; give --radius R to join those within R");
    }
    int id = layout.columns().get(0);
    List<Integer> axes = layout.columns().subList(1, layout.columns().size());
    List<Point> points = new ArrayList<>();
    TableReader.forEachRow(
        text,
        layout,
        draft,
        row -> {
          check(row, layout, draft);
          draft.declare(id < 0 ? Integer.toString(points.size() + 1) : row.cell(id), row.line());
          points.add(new Point(row.line(), axes.stream().map(row::cell).toList()));
          Limits.checkHeap(300L * points.size(), "Reading these positions");
        });
    char mark = options.decimal().orElseGet(() -> decimalMark(points, layout.sample().delimiter));
    List<Integer> degrees = CoordinateNames.degrees(layout.names());
    if (Set.copyOf(axes).equals(Set.copyOf(degrees))) {
      draft.inDegrees();
    }
    // Whatever the order of --columns, x is the longitude.
    boolean latitudeFirst = axes.size() == 2 && List.of(axes.get(1), axes.get(0)).equals(degrees);
    for (int vertex = 0; vertex < points.size(); vertex++) {
      double[] at = parse(points.get(vertex), mark);
      draft.places.set(vertex, at[latitudeFirst ? 1 : 0], at[latitudeFirst ? 0 : 1], at[2]);
    }
    draft.note(
        axes.size()
            + " coordinates"
            + (mark == ',' ? ", with decimal commas" : "")
            + (id < 0 ? "; ids are row numbers" : ""));
  }

  private static void check(Rows row, TableLayout layout, Draft draft) {
    List<Integer> columns = layout.columns();
    int id = columns.get(0);
    boolean guessed = draft.options.columns().isEmpty();
    int first =
        layout.body().isEmpty() || layout.header().isPresent() ? 0 : layout.body().get(0).size();
    if (Collections.max(columns) >= row.size()) {
      throw row.tooShort("a coordinate is missing");
    } else if (guessed
        && row.size() > Math.max(layout.names().size(), first)
        && !row.cell(columns.get(columns.size() - 1) + 1).startsWith("#")) {
      throw row.fault(
          "the row has more cells than the first; is a decimal comma or a label not in quotes?");
    } else if (id >= 0 && guessed) {
      TableReader.refuseTotals(row, id);
    }
    if (id >= 0 && draft.ids.find(row.cell(id)) >= 0) {
      throw row.fault(
          "the vertex "
              + Malformed.quote(row.cell(id))
              + " is declared twice; if the rows are several time steps, keep one,"
              + " and if the first column is no id, say with --names which columns are x, y and z");
    }
  }

  private static char decimalMark(List<Point> points, char delimiter) {
    Optional<Character> proved =
        points.stream()
            .flatMap(point -> point.coordinates().stream())
            .flatMap(text -> Numbers.markOf(text).stream())
            .findFirst();
    for (Point point : proved.isPresent() ? List.<Point>of() : points) {
      for (String text : point.coordinates()) {
        if (Numbers.isAmbiguous(text) && (text.contains(",") || delimiter == ';')) {
          throw Numbers.ambiguous(text, point.line());
        }
      }
    }
    return proved.orElse('.');
  }

  private static double[] parse(Point point, char mark) {
    double[] at = new double[3];
    for (int axis = 0; axis < point.coordinates().size(); axis++) {
      at[axis] = Numbers.parse(point.coordinates().get(axis), mark);
      if (!(Math.abs(at[axis]) < 1e100)) {
        throw new Malformed(
            point.line(),
            "%s is not a coordinate with the decimal mark '%s'. Remove a row that has no position"
                .formatted(Malformed.quote(point.coordinates().get(axis)), mark));
      }
    }
    return at;
  }
}

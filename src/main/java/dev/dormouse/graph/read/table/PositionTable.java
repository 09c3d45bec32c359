package dev.dormouse.graph.read.table;

import dev.dormouse.graph.Limits;
import dev.dormouse.graph.Positions;
import dev.dormouse.graph.UnitDisk;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A position a row, made into a unit-disk graph. */
final class PositionTable {
  /** The Earth's mean radius. */
  private static final double EARTH_METRES = 6_371_008.8;

  private record Point(long line, List<String> coordinates) {}

  private PositionTable() {}

  static void read(TextInput text, TableLayout layout, ReadOptions options, Draft draft)
      throws IOException {
    draft.format = Format.POSITIONS;
    double radius =
        options
            .radius()
            .orElseThrow(
                () ->
                    new Malformed(
                        Math.max(1, layout.above()),
                        "this is a table of positions, not of edges; give --radius R to join those within R, or --format edgelist if it does hold edges"));
    int id = layout.columns().get(0);
    List<Integer> axes = layout.columns().subList(1, layout.columns().size());
    List<Point> points = new ArrayList<>();
    TableReader.forEachRow(
        text,
        layout,
        draft,
        row -> {
          if (layout.columns().stream().anyMatch(column -> column >= row.size())) {
            throw row.fault("a coordinate is missing; is the file cut off?");
          } else if (row.size()
                  > Math.max(
                      layout.names().size(),
                      layout.body().isEmpty() || layout.header().isPresent()
                          ? 0
                          : layout.body().get(0).cells().size())
              && options.columns().isEmpty()
              && !row.cell(axes.get(axes.size() - 1) + 1).startsWith("#")) {
            throw row.fault(
                "the row has more cells than the first; is a decimal comma or a label not in quotes? --columns overrules");
          }
          if (id >= 0
              && options.columns().isEmpty()
              && row.cell(id).matches("(?i)(grand )?total|sum")) {
            throw row.fault(
                "this looks like a row of totals; remove it, or give --columns to keep it");
          }
          draft.declare(id < 0 ? Integer.toString(points.size() + 1) : row.cell(id), row.line());
          points.add(new Point(row.line(), axes.stream().map(row::cell).toList()));
          Limits.checkHeap(300L * points.size(), "Reading these positions");
        });
    char mark = options.decimal().orElseGet(() -> decimalMark(points, layout.sample().delimiter));
    boolean degrees = axes.equals(ColumnNames.degrees(layout.names()));
    Positions.Builder inSpace = new Positions.Builder();
    for (int vertex = 0; vertex < points.size(); vertex++) {
      double[] at = parse(points.get(vertex), mark);
      draft.places.set(vertex, at[0], at[1], at[2]);
      double[] place = degrees ? onEarth(at, points.get(vertex).line()) : at;
      inSpace.set(vertex, place[0], place[1], place[2]);
    }
    // A straight line through the Earth stands for the arc above it.
    double reach =
        degrees
            ? 2 * EARTH_METRES * StrictMath.sin(Math.min(Math.PI, radius / EARTH_METRES) / 2)
            : radius;
    inSpace.build(points.size()).ifPresent(places -> UnitDisk.join(places, reach, draft.edges));
    draft.note(
        "positions in "
            + axes.size()
            + " dimensions, joined within "
            + radius
            + (degrees ? " metres on the Earth" : "")
            + (mark == ',' ? ", with decimal commas" : "")
            + (id < 0 ? "; ids are row numbers" : ""));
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
          throw new Malformed(
              point.line(),
              "the mark in "
                  + text
                  + " may be decimal or may group thousands; give --decimal point or --decimal comma");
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
            Malformed.quote(point.coordinates().get(axis))
                + " is not a coordinate with the decimal mark '"
                + mark
                + "'");
      }
    }
    return at;
  }

  private static double[] onEarth(double[] degrees, long line) {
    if (Math.abs(degrees[1]) > 90 || Math.abs(degrees[0]) > 360) {
      throw new Malformed(line, "a latitude or a longitude is out of range");
    }
    double longitude = Math.toRadians(degrees[0]);
    double latitude = Math.toRadians(degrees[1]);
    double ring = EARTH_METRES * StrictMath.cos(latitude);
    return new double[] {
      ring * StrictMath.cos(longitude),
      ring * StrictMath.sin(longitude),
      EARTH_METRES * StrictMath.sin(latitude)
    };
  }
}

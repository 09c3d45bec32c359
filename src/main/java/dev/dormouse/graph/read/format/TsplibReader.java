package dev.dormouse.graph.read.format;

import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * TSPLIB's coordinates: lines of {@code KEY : value}, then {@code NODE_COORD_SECTION} with {@code
 * id x y [z]}.
 */
public final class TsplibReader {
  private TsplibReader() {}

  /** Reads a file. */
  public static void read(Words line, Draft draft) throws IOException {
    Map<String, String> keys = new HashMap<>();
    while (line.nextOutside("") && !line.cell(0).startsWith("NODE_COORD_SECTION")) {
      String[] parts = line.rest(0).split("\\s*:\\s*", 2);
      if (parts.length > 1) {
        keys.put(parts[0], parts[1]);
      }
    }
    if (line.size() == 0) {
      throw line.fault(
          "of TSPLIB only coordinates are read, and this file has no NODE_COORD_SECTION");
    }
    boolean geographic = keys.getOrDefault("EDGE_WEIGHT_TYPE", "").equals("GEO");
    while (line.nextOutside("") && Character.isDigit(line.marker())) {
      if (line.size() < 3) {
        throw line.tooShort("a node needs an id, x and y");
      }
      double[] at =
          line.cells().stream()
              .mapToDouble(text -> NumberColumn.withPoint(text, line.line()))
              .toArray();
      int vertex = draft.declare(line.cell(0), line.line());
      if (geographic) {
        draft.places.set(vertex, degrees(at[2]), degrees(at[1]), 0);
        draft.inDegrees();
      } else {
        draft.places.set(vertex, at[1], at[2], at.length > 3 ? at[3] : 0);
      }
    }
    String dimension = keys.getOrDefault("DIMENSION", "");
    if (dimension.matches("\\d{1,9}") && Integer.parseInt(dimension) != draft.ids.size()) {
      throw line.tooShort(
          "the DIMENSION is " + dimension + ", and there are " + draft.ids.size() + " nodes");
    }
    draft.placesOnly(Optional.empty());
  }

  /** Under GEO, 38.24 is 38 degrees and 24 minutes, and the latitude comes first. */
  private static double degrees(double degreesAndMinutes) {
    double whole = (long) degreesAndMinutes;
    return whole + (degreesAndMinutes - whole) * 100 / 60;
  }
}

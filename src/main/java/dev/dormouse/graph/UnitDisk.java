package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Joins the points that are within a radius, by sorting them into cells of that size. Internal. */
public final class UnitDisk {
  /** Decimal coordinates exactly a radius apart must not be parted by binary rounding. */
  private static final double SLACK = 1 + 1e-9;

  private record Cell(long x, long y, long z) {
    @Override
    public int hashCode() {
      return Long.hashCode((x * 0x9e3779b97f4a7c15L + y) * 0xbf58476d1ce4e5b9L + z);
    }
  }

  private UnitDisk() {}

  /** The same points, as degrees of longitude and latitude. Distances between them are metres. */
  public static Positions onEarth(Positions degrees) {
    return degrees.asDegrees();
  }

  /** Adds an edge for each such pair. */
  public static void join(Positions points, double radius, GraphBuilder graph) {
    if (!points.onEarth) {
      joinInSpace(points, radius, graph);
      return;
    }
    Positions.Builder space = new Positions.Builder();
    IntStream.range(0, points.size())
        .forEach(
            v -> space.set(v, points.inSpace(v, 0), points.inSpace(v, 1), points.inSpace(v, 2)));
    // A straight line through the Earth stands for the arc above it.
    double chord =
        2
            * Positions.EARTH_METRES
            * StrictMath.sin(Math.min(Math.PI, radius / Positions.EARTH_METRES) / 2);
    joinInSpace(space.build(points.size()).orElseThrow(), chord, graph);
  }

  private static void joinInSpace(Positions points, double radius, GraphBuilder graph) {
    double reach = radius * SLACK;
    double side = Math.max(reach, 1e-12);
    int layers = IntStream.range(0, points.size()).allMatch(v -> points.get(v, 2) == 0) ? 0 : 1;
    Map<Cell, IntArrayList> cells = new HashMap<>();
    for (int vertex = 0; vertex < points.size(); vertex++) {
      Cell own =
          new Cell(
              index(points, vertex, 0, side),
              index(points, vertex, 1, side),
              index(points, vertex, 2, side));
      for (int dz = -layers; dz <= layers; dz++) {
        for (int around = 0; around < 9; around++) {
          IntArrayList others =
              cells.get(new Cell(own.x + around / 3 - 1, own.y + around % 3 - 1, own.z + dz));
          for (int i = 0; others != null && i < others.size(); i++) {
            if (squaredDistance(points, vertex, others.getInt(i)) <= reach * reach) {
              graph.edge(vertex, others.getInt(i));
            }
          }
        }
      }
      cells.computeIfAbsent(own, cell -> new IntArrayList(4)).add(vertex);
    }
  }

  private static long index(Positions points, int vertex, int axis, double side) {
    return (long) Math.floor(points.get(vertex, axis) / side);
  }

  private static double squaredDistance(Positions points, int a, int b) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double difference = points.get(a, axis) - points.get(b, axis);
      sum += difference * difference;
    }
    return sum;
  }
}

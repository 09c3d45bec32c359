package dev.dormouse.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Joins the points that are within a radius, by sorting them into cells of that size. Internal. */
public final class UnitDisk {
  /** Decimal coordinates exactly a radius apart must not be parted by binary rounding. */
  public static final double SLACK = 1 + 1e-9;

  /** Nobody means a radius that is this many times as wide as the network. */
  private static final double FAR_BEYOND = 10;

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

  /** Takes two points that are within the radius. */
  public interface Near {
    void take(int from, int to);
  }

  /** The distance between two points, which on the Earth is in metres. */
  public static double distance(Positions points, int from, int to) {
    return points.distance(from, to);
  }

  /** Hands over each such pair. */
  public static void join(Positions points, double radius, Near near) {
    if (!points.onEarth) {
      joinInSpace(points, radius, near, vertex -> false);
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
    joinInSpace(
        space.build(points.size()).orElseThrow(), chord, near, vertex -> lacksFix(points, vertex));
  }

  /** A receiver that has no fix reports latitude and longitude 0. */
  private static boolean lacksFix(Positions points, int vertex) {
    return points.onEarth && points.get(vertex, 0) == 0 && points.get(vertex, 1) == 0;
  }

  /** Whether several points have no fix, and so were kept apart. */
  public static boolean severalLackFix(Positions points) {
    return IntStream.range(0, points.size()).filter(vertex -> lacksFix(points, vertex)).count() > 1;
  }

  /** The first point whose x cannot be a longitude, or whose y cannot be a latitude. */
  public static OptionalInt offTheEarth(Positions points) {
    return IntStream.range(0, points.size())
        .filter(v -> Math.abs(points.get(v, 0)) > 360 || Math.abs(points.get(v, 1)) > 90)
        .findFirst();
  }

  /** Whether plain coordinates may be degrees, under a radius that was meant in metres. */
  public static boolean mayBeDegrees(Positions points, double radius) {
    double extent = 0;
    for (int vertex = 0; vertex < points.size(); vertex++) {
      extent =
          Math.max(
              extent,
              Math.hypot(
                  points.get(vertex, 0) - points.get(0, 0),
                  points.get(vertex, 1) - points.get(0, 1)));
    }
    return !points.onEarth
        && offTheEarth(points).isEmpty()
        && extent > 0
        && radius > FAR_BEYOND * extent;
  }

  /** Two points that both pass the test are not joined. */
  private static void joinInSpace(Positions points, double radius, Near near, IntPredicate apart) {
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
            if (squaredDistance(points, vertex, others.getInt(i)) <= reach * reach
                && !(apart.test(vertex) && apart.test(others.getInt(i)))) {
              near.take(vertex, others.getInt(i));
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

package dev.dormouse.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;

/** A place in space for each vertex of a graph. */
public final class Positions {
  private static final int AXES = 3;

  /** The Earth's mean radius. */
  static final double EARTH_METRES = 6_371_008.8;

  private final double[] coordinates;

  /** Whether x and y are degrees of longitude and latitude. */
  final boolean onEarth;

  private Positions(double[] coordinates, boolean onEarth) {
    this.coordinates = coordinates;
    this.onEarth = onEarth;
  }

  Positions asDegrees() {
    return new Positions(coordinates, true);
  }

  /** A coordinate in space, in which the Earth is a ball. */
  double inSpace(int vertex, int axis) {
    if (!onEarth) {
      return get(vertex, axis);
    }
    double longitude = Math.toRadians(get(vertex, 0));
    double latitude = Math.toRadians(get(vertex, 1));
    return axis == 2
        ? EARTH_METRES * StrictMath.sin(latitude)
        : EARTH_METRES
            * StrictMath.cos(latitude)
            * (axis == 0 ? StrictMath.cos(longitude) : StrictMath.sin(longitude));
  }

  /** On the Earth, in metres along its surface. */
  double distance(int from, int to) {
    double squared = 0;
    for (int axis = 0; axis < AXES; axis++) {
      double difference = inSpace(from, axis) - inSpace(to, axis);
      squared += difference * difference;
    }
    double straight = Math.sqrt(squared);
    return onEarth
        ? 2 * EARTH_METRES * StrictMath.asin(Math.min(1, straight / (2 * EARTH_METRES)))
        : straight;
  }

  /** The number of vertices. */
  public int size() {
    return coordinates.length / AXES;
  }

  /** A vertex's x, y or z, for the axis 0, 1 or 2. */
  public double get(int vertex, int axis) {
    return coordinates[AXES * vertex + Objects.checkIndex(axis, AXES)];
  }

  /** Collects places in any order. */
  public static final class Builder {
    private final DoubleArrayList coordinates = new DoubleArrayList();
    private final BitSet placed = new BitSet();

    /** Places a vertex, unless a coordinate is not finite. */
    public void set(int vertex, double x, double y, double z) {
      if (Double.isFinite(x + y + z)) {
        while (coordinates.size() < AXES * (vertex + 1L)) {
          coordinates.add(0);
        }
        coordinates.setElements(AXES * vertex, new double[] {x, y, z});
        placed.set(vertex);
      }
    }

    /** The positions, if there are vertices and all have one. */
    public Optional<Positions> build(int vertices) {
      return vertices > 0 && placed.nextClearBit(0) == vertices && placed.length() == vertices
          ? Optional.of(new Positions(coordinates.toDoubleArray(), false))
          : Optional.empty();
    }
  }
}

package dev.dormouse.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;

/** A place in space for each vertex of a graph. */
public final class Positions {
  private static final int AXES = 3;

  private final double[] coordinates;

  private Positions(double[] coordinates) {
    this.coordinates = coordinates;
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
          ? Optional.of(new Positions(coordinates.toDoubleArray()))
          : Optional.empty();
    }
  }
}

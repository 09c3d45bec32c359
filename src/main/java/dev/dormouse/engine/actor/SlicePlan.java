package dev.dormouse.engine.actor;

import dev.dormouse.engine.NodeInputs;
import dev.dormouse.graph.Counts;

/**
 * A slice's own vertices and their edges. Nobody changes the arrays.
 *
 * @param slice this slice's number
 * @param slices the number of slices
 * @param sliceSize the seats in each slice
 * @param vertices the vertex in each of this slice's seats
 * @param data what the node in each seat has of its own
 * @param offsets where its ports start among the next two
 * @param farSeats the seat of the neighbour on each port
 * @param farPorts the port at that neighbour
 */
@SuppressWarnings("ArrayRecordComponent")
public record SlicePlan(
    int slice,
    int slices,
    int sliceSize,
    int[] vertices,
    NodeInputs data,
    int[] offsets,
    int[] farSeats,
    Counts farPorts) {
  int farPort(int arc) {
    return (int) farPorts.get(arc);
  }

  int degree(int index) {
    return offsets[index + 1] - offsets[index];
  }
}

package dev.dormouse.engine.actor;

import dev.dormouse.engine.NodeInputs;
import dev.dormouse.graph.Counts;

/**
 * A slice's own vertices and their edges. Nobody changes the arrays.
 *
 * @param slice this slice's number
 * @param slices the number of slices
 * @param sliceSize the number of vertices in each slice
 * @param vertices this slice's vertices, by their index within it
 * @param data what each of their nodes has of its own
 * @param offsets where its ports start among the next two
 * @param farIndices for each port, the neighbour's index in the whole {@link Layout}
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
    int[] farIndices,
    Counts farPorts) {
  int farPort(int arc) {
    return (int) farPorts.get(arc);
  }

  int degree(int index) {
    return offsets[index + 1] - offsets[index];
  }
}

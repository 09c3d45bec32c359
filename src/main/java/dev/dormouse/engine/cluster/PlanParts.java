package dev.dormouse.engine.cluster;

import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.actor.Layout;
import dev.dormouse.engine.actor.SlicePlan;
import dev.dormouse.graph.Counts;
import java.nio.IntBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** A worker's share of the graph travels in parts, so that the coordinator never holds it twice. */
final class PlanParts {
  private PlanParts() {}

  /** The parts of some slices, each made when it is asked for. An empty slice has one too. */
  static Iterator<Letter.Plan> split(Layout layout, int firstSlice, int slices) {
    return new Iterator<>() {
      private int slice = firstSlice;
      private int from;

      @Override
      public boolean hasNext() {
        return slice < firstSlice + slices;
      }

      @Override
      public Letter.Plan next() {
        int to = Math.min(layout.size(slice), from + Letter.PART);
        Letter.Plan part = new Letter.Plan(layout.plan(slice, from, to), to == layout.size(slice));
        slice += part.last() ? 1 : 0;
        from = part.last() ? 0 : to;
        return part;
      }
    };
  }

  /** One slice's plan, from all its parts. */
  static SlicePlan join(List<SlicePlan> parts) {
    int[] vertices = concat(parts, SlicePlan::vertices);
    int[] farIndices = concat(parts, SlicePlan::farIndices);
    int[] offsets = new int[vertices.length + 1];
    Counts farPorts = new Counts(farIndices.length);
    int node = 0;
    for (SlicePlan part : parts) {
      int firstArc = offsets[node];
      farPorts.copy(part.farPorts(), firstArc);
      for (int i = 1; i < part.offsets().length; i++) {
        offsets[++node] = firstArc + part.offsets()[i];
      }
    }
    SlicePlan first = parts.get(0);
    NodeInputs data = new Joined(parts.stream().map(SlicePlan::data).toList());
    return new SlicePlan(
        first.slice(),
        first.slices(),
        first.sliceSize(),
        vertices,
        data,
        offsets,
        farIndices,
        farPorts);
  }

  private static int[] concat(List<SlicePlan> parts, Function<SlicePlan, int[]> column) {
    IntBuffer all =
        IntBuffer.allocate(parts.stream().map(column).mapToInt(ints -> ints.length).sum());
    parts.stream().map(column).forEach(all::put);
    return all.array();
  }

  private record Joined(List<NodeInputs> parts) implements NodeInputs {
    @Override
    public long id(int node) {
      return parts.get(node / Letter.PART).id(node % Letter.PART);
    }

    @Override
    public List<String> names() {
      return parts.get(0).names();
    }

    @Override
    public double number(String name, int node, int port) {
      return parts.get(node / Letter.PART).number(name, node % Letter.PART, port);
    }
  }
}

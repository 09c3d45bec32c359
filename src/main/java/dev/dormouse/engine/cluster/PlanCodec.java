package dev.dormouse.engine.cluster;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.NodeInputs;
import dev.dormouse.engine.actor.SlicePlan;
import dev.dormouse.engine.code.BitReader;
import dev.dormouse.engine.code.BitWriter;
import dev.dormouse.graph.Counts;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The bytes of a slice's plan, with what its nodes have of their own. */
final class PlanCodec {
  private PlanCodec() {}

  /** A worker's copy. */
  private static final class Shipped implements NodeInputs {
    private final long[] ids;
    private final int[] offsets;
    private final Map<String, double[]> numbers = new LinkedHashMap<>();

    Shipped(int[] offsets, BitReader in) {
      this.offsets = offsets;
      ids = new long[offsets.length - 1];
      Arrays.setAll(ids, node -> in.number());
      for (int left = in.count(); left > 0; left--) {
        String name = in.text();
        double[] list = new double[isInput(name) ? ids.length : offsets[ids.length]];
        Arrays.setAll(list, i -> Double.longBitsToDouble(in.bits(Long.SIZE)));
        numbers.put(name, list);
      }
    }

    @Override
    public long id(int node) {
      return ids[node];
    }

    @Override
    public List<String> names() {
      return List.copyOf(numbers.keySet());
    }

    @Override
    public double number(String name, int node, int port) {
      return requireNonNull(numbers.get(name))[isInput(name) ? node : offsets[node] + port];
    }
  }

  private static boolean isInput(String name) {
    return name.startsWith(NodeInputs.INPUT);
  }

  static void write(SlicePlan plan, BitWriter out) {
    LetterCodec.counts(out, plan.slice(), plan.slices(), plan.sliceSize());
    Stream.of(plan.vertices(), plan.offsets(), plan.farIndices())
        .forEach(ints -> SliceCodec.writeInts(ints, out));
    IntStream.range(0, plan.farIndices().length)
        .forEach(arc -> out.number(plan.farPorts().get(arc)));
    NodeInputs data = plan.data();
    int[] offsets = plan.offsets();
    IntStream.range(0, plan.vertices().length).forEach(node -> out.number(data.id(node)));
    out.count(data.names().size());
    for (String name : data.names()) {
      out.text(name);
      for (int node = 0; node < plan.vertices().length; node++) {
        for (int port = 0; port < (isInput(name) ? 1 : offsets[node + 1] - offsets[node]); port++) {
          out.bits(Double.doubleToLongBits(data.number(name, node, port)), Long.SIZE);
        }
      }
    }
  }

  static SlicePlan read(BitReader in) {
    int slice = in.count();
    int slices = in.count();
    int sliceSize = in.count();
    int[] vertices = SliceCodec.readInts(in);
    int[] offsets = SliceCodec.readInts(in);
    int[] farIndices = SliceCodec.readInts(in);
    Counts farPorts = new Counts(farIndices.length);
    IntStream.range(0, farIndices.length).forEach(arc -> farPorts.set(arc, in.number()));
    return new SlicePlan(
        slice,
        slices,
        sliceSize,
        vertices,
        new Shipped(offsets, in),
        offsets,
        farIndices,
        farPorts);
  }
}

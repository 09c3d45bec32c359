package dev.dormouse.graph;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a graph carries beside its edges. Nobody changes any of it.
 *
 * @param ids what the input calls each vertex
 * @param labels display names
 * @param positions the vertices' places
 * @param values a number for each port of each vertex in turn, or NaN for a direction that has none
 * @param sense which way those numbers are good
 * @param inputs for each name, a number for each vertex
 * @param seed fixes the weights of a graph that has neither values nor positions
 * @param nodeIds the IDs that a run gives its nodes, if it gives any
 */
@SuppressWarnings("ArrayRecordComponent")
record Attributes(
    IntFunction<String> ids,
    Map<Integer, String> labels,
    @Nullable Positions positions,
    double @Nullable [] values,
    Sense sense,
    Map<String, double[]> inputs,
    long seed,
    @Nullable IntToLongFunction nodeIds) {
  Attributes withNodeIds(IntToLongFunction given) {
    return new Attributes(ids, labels, positions, values, sense, inputs, seed, given);
  }

  Attributes withValues(double @Nullable [] others) {
    return new Attributes(ids, labels, positions, others, sense, inputs, seed, nodeIds);
  }

  Attributes withInputs(Map<String, double[]> others) {
    return new Attributes(ids, labels, positions, values, sense, others, seed, nodeIds);
  }

  Attributes withSeed(long other) {
    return new Attributes(ids, labels, positions, values, sense, inputs, other, nodeIds);
  }

  Attributes withSense(Sense other) {
    return new Attributes(ids, labels, positions, values, other, inputs, seed, nodeIds);
  }
}

package dev.dormouse.graph;

import java.util.Map;
import java.util.function.IntFunction;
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
 */
@SuppressWarnings("ArrayRecordComponent")
record Attributes(
    IntFunction<String> ids,
    Map<Integer, String> labels,
    @Nullable Positions positions,
    double @Nullable [] values,
    Sense sense,
    Map<String, double[]> inputs,
    long seed) {
  Attributes withValues(double @Nullable [] others) {
    return new Attributes(ids, labels, positions, others, sense, inputs, seed);
  }

  Attributes withInputs(Map<String, double[]> others) {
    return new Attributes(ids, labels, positions, values, sense, others, seed);
  }

  Attributes withSeed(long other) {
    return new Attributes(ids, labels, positions, values, sense, inputs, other);
  }

  Attributes withSense(Sense other) {
    return new Attributes(ids, labels, positions, values, other, inputs, seed);
  }
}

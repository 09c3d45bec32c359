package dev.dormouse.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Optional;

/** The values that a builder has been given for the directions of its edges. */
final class GivenValues {
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  /** The values that came together with the next one, which is for the way back. */
  private final BitSet paired = new BitSet();

  private Optional<Sense> keepBest = Optional.empty();
  private boolean repeatsDiffer;

  void add(int from, int to, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("An edge's value must be finite, not " + value + ".");
    } else if (from != to) {
      ends.add(from);
      ends.add(to);
      values.add(value);
    }
  }

  /** Says that the last value and the next are the two directions of one link. */
  void pairWithNext() {
    paired.set(values.size() - 1);
  }

  /** A direction with several values is to have that of its best link, and not their mean. */
  void keepBest(Sense sense) {
    keepBest = Optional.of(sense);
  }

  /** Whether some direction had different values, once they are attached. */
  boolean repeatsDiffer() {
    return repeatsDiffer;
  }

  /** The graph with one value for each direction, if there are values. */
  Graph attachTo(Graph graph) {
    if (values.isEmpty()) {
      return graph;
    }
    double[] sums = new double[2 * graph.edges()];
    int[] counts = new int[sums.length];
    int[] best = new int[sums.length];
    for (int i = 0; i < values.size(); i++) {
      int from = ends.getInt(2 * i);
      int arc = graph.arc(from, graph.port(from, ends.getInt(2 * i + 1)));
      repeatsDiffer |= counts[arc] > 0 && values.getDouble(i) != values.getDouble(best[arc]);
      if (counts[arc] == 0 || (keepBest.isPresent() && isBetter(i, best[arc], keepBest.get()))) {
        best[arc] = i;
      }
      sums[arc] += values.getDouble(i);
      counts[arc]++;
    }
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        int arc = graph.arc(vertex, port);
        int other = graph.neighbour(vertex, port);
        if (counts[arc] == 0 && counts[graph.arc(other, graph.port(other, vertex))] == 0) {
          throw new IllegalArgumentException(
              "The edge between " + vertex + " and " + other + " has no value, but others have.");
        }
        double kept = keepBest.isPresent() ? values.getDouble(best[arc]) : sums[arc] / counts[arc];
        sums[arc] = counts[arc] == 0 ? Double.NaN : kept;
      }
    }
    return graph.with(graph.attributes().withValues(sums));
  }

  /**
   * Compares the links of two values by their weights, and then by the sums of their directions.
   * Both directions of a pair thus pick the same link.
   */
  private boolean isBetter(int one, int other, Sense sense) {
    double lead =
        sense.weight(values.getDouble(one), wayBack(one))
            - sense.weight(values.getDouble(other), wayBack(other));
    if (lead == 0) {
      lead = values.getDouble(one) + wayBack(one) - (values.getDouble(other) + wayBack(other));
    }
    return sense.higherIsBetter() ? lead > 0 : lead < 0;
  }

  /** The value that came with one, or else that value itself. */
  private double wayBack(int index) {
    boolean isSecond = index > 0 && paired.get(index - 1);
    return values.getDouble(paired.get(index) ? index + 1 : isSecond ? index - 1 : index);
  }
}

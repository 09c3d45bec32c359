package dev.dormouse.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Graphs that are made from another. Internal. */
public final class Graphs {
  private Graphs() {}

  /** The same graph, whose random weights follow a seed. */
  public static Graph seeded(Graph graph, long seed) {
    return graph.with(graph.attributes().withSeed(seed));
  }

  /** The graph with the IDs that its nodes are given. */
  public static Graph withNodeIds(Graph graph, IntToLongFunction ids) {
    return graph.with(graph.attributes().withNodeIds(ids));
  }

  /** A vertex's ID, unless the nodes are anonymous. */
  public static Optional<Long> nodeId(Graph graph, int vertex) {
    return Optional.ofNullable(graph.attributes().nodeIds()).map(ids -> ids.applyAsLong(vertex));
  }

  /** The vertex that a setting names. */
  public static int named(Graph graph, String id, String setting) {
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> graph.id(vertex).equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The setting %s names the vertex %s, which the graph does not have."
                        .formatted(setting, id)));
  }

  /** The same graph with some named numbers for each vertex. It takes over the map. */
  public static Graph withInputs(Graph graph, Map<String, double[]> inputs) {
    return graph.with(graph.attributes().withInputs(inputs));
  }

  /**
   * The same graph with one more such number, or with other values of one. It takes over the array.
   */
  public static Graph withInput(Graph graph, String name, double[] values) {
    Map<String, double[]> inputs = new LinkedHashMap<>(graph.attributes().inputs());
    inputs.put(name, values);
    return withInputs(graph, inputs);
  }

  /** The same graph, whose values have some sense. */
  public static Graph withSense(Graph graph, Sense sense) {
    return graph.with(graph.attributes().withSense(sense));
  }

  /** The same graph with each value divided by a number. */
  public static Graph divided(Graph graph, double divisor) {
    return graph.with(
        graph.attributes().withValues(values(graph).map(value -> value / divisor).toArray()));
  }

  /** The value of each direction of each edge, or NaN if it has none. */
  public static DoubleStream values(Graph graph) {
    double[] values = graph.attributes().values();
    return values == null ? DoubleStream.empty() : DoubleStream.of(values);
  }

  /** Which way a graph's values are good. */
  public static Sense sense(Graph graph) {
    return graph.attributes().sense();
  }

  /**
   * Of a vertex's neighbours that pass a test, the one with the best link; of several, the first.
   * It is −1 if there is none.
   */
  public static int bestNeighbour(Graph graph, int vertex, IntPredicate test) {
    int sign = sense(graph).higherIsBetter() ? -1 : 1;
    return graph
        .neighbours(vertex)
        .filter(test)
        .sorted()
        .boxed()
        .min(
            Comparator.comparingDouble(
                other -> sign * graph.weight(vertex, graph.port(vertex, other))))
        .orElse(-1);
  }

  /** The number of directions of edges that have a value. */
  public static long valuedDirections(Graph graph) {
    return values(graph).filter(value -> !Double.isNaN(value)).count();
  }

  /** The same graph, in which a direction without a value has that of its reverse. */
  public static Graph mirrored(Graph graph) {
    double[] values = new double[2 * graph.edges()];
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        int other = graph.neighbour(vertex, port);
        values[graph.arc(vertex, port)] =
            graph
                .value(vertex, port)
                .orElse(graph.value(other, graph.port(other, vertex)).orElse(Double.NaN));
      }
    }
    return graph.with(graph.attributes().withValues(values));
  }

  /**
   * The same graph with each vertex's ports in a seeded order, which says nothing of the vertices
   * behind them.
   */
  public static Graph shuffled(Graph graph, long seed) {
    SplitMix random = new SplitMix(seed, SplitMix.PORT_STREAM);
    return withPorts(graph, (vertex, rank) -> random.nextInt(rank + 1));
  }

  /** The graph with port 0 of each vertex leading to a given neighbour. */
  public static Graph withFirstPorts(Graph graph, int[] neighbours) {
    return withPorts(
        graph,
        (vertex, rank) ->
            graph.neighbour(vertex, graph.portOfRank(vertex, rank)) == neighbours[vertex]
                ? 0
                : rank);
  }

  /**
   * Deals out each vertex's ports: its neighbour of each rank takes that port, and swaps it with
   * the neighbour of some rank up to its own.
   */
  private static Graph withPorts(Graph graph, IntBinaryOperator swapsWith) {
    int[] offsets = Arcs.offsets(graph);
    int[] ranked = new int[2 * graph.edges()];
    int[] sources = new int[ranked.length];
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      int first = offsets[vertex];
      for (int rank = 0; rank < graph.degree(vertex); rank++) {
        int other = first + swapsWith.applyAsInt(vertex, rank);
        ranked[first + rank] = ranked[other];
        ranked[other] = rank;
      }
      for (int rank = 0; rank < graph.degree(vertex); rank++) {
        sources[first + ranked[first + rank]] = first + graph.portOfRank(vertex, rank);
      }
    }
    return ofArcs(graph, offsets, sources, ranked);
  }

  /**
   * Only the edges of a graph, with its vertices numbered anew. A vertex that gets −1 is left out.
   */
  public static Graph renumbered(Graph graph, int[] numbers) {
    GraphBuilder edges = new GraphBuilder();
    for (int vertex = 0; vertex < numbers.length; vertex++) {
      for (int port = 0; port < graph.degree(vertex); port++) {
        int other = graph.neighbour(vertex, port);
        if (other > vertex && numbers[vertex] >= 0 && numbers[other] >= 0) {
          edges.edge(numbers[vertex], numbers[other]);
        }
      }
    }
    return edges.build(IntStream.of(numbers).max().orElse(-1) + 1);
  }

  /** The bare graph with its vertices in a random order. */
  public static Graph inRandomOrder(Graph graph, SplitMix random) {
    int[] numbers = IntStream.range(0, graph.vertices()).toArray();
    IntStream.range(0, numbers.length)
        .forEach(i -> ArrayUtils.swap(numbers, i, random.nextInt(i + 1)));
    return renumbered(graph, numbers);
  }

  /**
   * The ends of the edges that a builder was given, in their order. Of many, only some at even
   * steps.
   */
  public static List<int[]> givenPairs(GraphBuilder builder, long step, int most) {
    return LongStream.iterate(0, index -> index < builder.pairs(), index -> index + step)
        .limit(most)
        .mapToObj(builder::pair)
        .toList();
  }

  /** Has a builder keep the best of several links between two vertices, and not their mean. */
  public static void keepBest(GraphBuilder builder, Sense sense) {
    builder.values().keepBest(sense);
  }

  /** Whether a builder's last graph had different values for one direction of an edge. */
  public static boolean repeatsDiffer(GraphBuilder builder) {
    return builder.values().repeatsDiffer();
  }

  /** Whether there is a path between any two vertices. */
  public static boolean isConnected(Graph graph) {
    return IntStream.of(graph.components()).allMatch(first -> first == 0);
  }

  /** The same vertices, with the edges that pass a test. */
  public static Graph filtered(Graph graph, Graph.EdgeTest kept) {
    int[] offsets = new int[graph.vertices() + 1];
    IntArrayList sources = new IntArrayList();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int rank = 0; rank < graph.degree(vertex); rank++) {
        int port = graph.portOfRank(vertex, rank);
        if (kept.test(vertex, graph.neighbour(vertex, port))) {
          sources.add(graph.arc(vertex, port));
        }
      }
      offsets[vertex + 1] = sources.size();
    }
    return ofArcs(graph, offsets, sources.toIntArray(), null);
  }

  /**
   * The graph among some vertices, which ascend. It keeps their ids, inputs, values and lengths,
   * but no labels or positions.
   */
  public static Graph among(Graph graph, int[] kept) {
    Attributes all = graph.attributes();
    boolean weighted = graph.hasValues() || all.positions() != null;
    int[] places = new int[graph.vertices()];
    Arrays.fill(places, -1);
    IntStream.range(0, kept.length).forEach(i -> places[kept[i]] = i);
    int[] offsets = new int[kept.length + 1];
    IntArrayList neighbours = new IntArrayList();
    DoubleArrayList values = new DoubleArrayList();
    for (int i = 0; i < kept.length; i++) {
      for (int rank = 0; rank < graph.degree(kept[i]); rank++) {
        int port = graph.portOfRank(kept[i], rank);
        int other = places[graph.neighbour(kept[i], port)];
        if (other >= 0) {
          neighbours.add(other);
        }
        if (other >= 0 && weighted) {
          values.add(
              graph.hasValues()
                  ? graph.value(kept[i], port).orElse(Double.NaN)
                  : graph.weight(kept[i], port));
        }
      }
      offsets[i + 1] = neighbours.size();
    }
    Map<String, double[]> inputs = new LinkedHashMap<>();
    all.inputs()
        .forEach(
            (name, column) ->
                inputs.put(
                    name, IntStream.of(kept).mapToDouble(vertex -> column[vertex]).toArray()));
    return new Graph(
        offsets,
        neighbours.toIntArray(),
        null,
        new Attributes(
            i -> graph.id(kept[i]),
            Map.of(),
            null,
            weighted ? values.toDoubleArray() : null,
            all.sense(),
            inputs,
            all.seed(),
            null));
  }

  private static Graph ofArcs(Graph graph, int[] offsets, int[] sources, int @Nullable [] ranked) {
    int[] neighbours = Arcs.neighbours(graph);
    double[] values = graph.attributes().values();
    return new Graph(
        offsets,
        IntStream.of(sources).map(arc -> neighbours[arc]).toArray(),
        ranked,
        graph
            .attributes()
            .withValues(
                values == null
                    ? null
                    : IntStream.of(sources).mapToDouble(arc -> values[arc]).toArray()));
  }
}

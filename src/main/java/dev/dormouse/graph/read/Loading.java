package dev.dormouse.graph.read;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Shares;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.InputsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is done to a graph from any source: weak links go, inputs come, and oddities are noted. */
public final class Loading {
  /** A mean of values that all equal a bound must not fall below it by rounding. */
  private static final double SLACK = 1e-12;

  private Loading() {}

  /** The same input with another graph, and further notes. */
  public static LoadedGraph changed(LoadedGraph input, Graph graph, List<String> notes) {
    return new LoadedGraph(
        graph,
        input.source(),
        input.format(),
        input.selfLoops(),
        input.repeats(),
        Stream.concat(input.notes().stream(), notes.stream()).toList());
  }

  /** The graph as a run takes it. */
  public static LoadedGraph finish(LoadedGraph input, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    Graph graph = input.graph();
    boolean deliveries =
        Graphs.hasDeliveries(graph) || options.measuredLoss() || options.minDelivery().isPresent();
    boolean percent = deliveries && holdsPercent(graph, options.edgeValue().orElse(""));
    if (options.hasThreshold()) {
      graph = withinThresholds(graph, options, notes);
    }
    if (percent) {
      Graphs.values(graph)
          .filter(value -> value > 100)
          .findFirst()
          .ifPresent(
              value -> {
                throw new InputException(
                    "A link has the value "
                        + value
                        + ", which is no probability, not even in percent. For a threshold on another quantity, give --min-value or --max-value.");
              });
      graph = Graphs.divided(graph, 100);
      notes.add("the deliveries are read as percent, so 85 is 0.85");
    }
    if (deliveries) {
      graph = Graphs.asDeliveries(withoutWeakLinks(graph, options.minDelivery(), notes));
    }
    if (options.inputs().isPresent()) {
      graph =
          Graphs.withInputs(
              graph, InputsTable.read(options.inputs().get(), graph, options, notes::add));
    }
    noteOddities(graph, options.radius().isPresent(), notes);
    return changed(input, graph, notes);
  }

  private static boolean holdsPercent(Graph graph, String name) {
    double[] values = Graphs.values(graph).toArray();
    return Shares.arePercent(name, values)
        && (Graphs.hasDeliveries(graph) || !Shares.mayBeCosts(name, values));
  }

  /** A direction that has no value fails. */
  private static Graph withinThresholds(Graph graph, ReadOptions options, List<String> notes) {
    if (graph.edges() > 0 && !graph.hasValues()) {
      throw new InputException("The edges have no values for --min-value or --max-value.");
    }
    DoublePredicate within = options.withinThresholds();
    Graph.EdgeTest passes =
        (from, to) -> within.test(graph.value(from, graph.port(from, to)).orElse(Double.NaN));
    Graph kept = Graphs.filtered(graph, (a, b) -> passes.test(a, b) && passes.test(b, a));
    int given = graph.edges();
    // Every edge has a value in at least one direction.
    long bothWays = Graphs.valuedDirections(graph) - given;
    if (kept.edges() < bothWays) {
      notes.add(
          "links left out because a value is beyond the threshold: " + (bothWays - kept.edges()));
    }
    if (bothWays < given) {
      notes.add(
          "links left out because they have a value one way only, and a threshold needs both: "
              + (given - bothWays));
    }
    return kept;
  }

  private static Graph withoutWeakLinks(Graph graph, Optional<Double> least, List<String> notes) {
    if (graph.edges() > 0 && !graph.hasValues()) {
      throw new InputException(
          "The links have no delivery probabilities. Give --edge-value with the column that holds them.");
    }
    Graph kept =
        Graphs.filtered(
            graph,
            (from, to) -> {
              double there = delivery(graph, from, to);
              double back = delivery(graph, to, from);
              return least.isPresent()
                  ? Math.min(there, back) >= least.get() - SLACK
                  : there + back > 0;
            });
    if (kept.edges() < graph.edges()) {
      notes.add(
          (graph.edges() - kept.edges())
              + " pairs are no edge, as they deliver "
              + least.map(bound -> "less than " + bound + " one way or both").orElse("nothing"));
    }
    return kept;
  }

  private static double delivery(Graph graph, int from, int to) {
    double value = graph.value(from, graph.port(from, to)).orElse(0);
    if (value < 0 || value > 1 + SLACK) {
      throw new InputException(
          "The link from %s to %s has the value %s, which is no probability from 0 to 1 (100%%). For a threshold on another quantity, give --min-value or --max-value."
              .formatted(graph.id(from), graph.id(to), value));
    }
    return value;
  }

  private static void noteOddities(Graph graph, boolean byRadius, List<String> notes) {
    long n = graph.vertices();
    long isolated =
        IntStream.range(0, graph.vertices()).filter(vertex -> graph.degree(vertex) == 0).count();
    if (isolated > 1 && 10 * isolated > n) {
      notes.add(
          isolated
              + " of the "
              + n
              + " vertices are isolated"
              + (byRadius ? "; is the radius too small?" : ""));
    } else if (n > 2 && graph.edges() == n * (n - 1) / 2 && byRadius) {
      notes.add(
          "every pair is joined; is the radius too large? If a table holds degrees, say so, as in --names id,lat,lon");
    }
  }
}

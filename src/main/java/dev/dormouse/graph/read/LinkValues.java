package dev.dormouse.graph.read;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Sense;
import dev.dormouse.graph.Shares;
import dev.dormouse.graph.read.draft.ReadOptions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/** Settles what the values of a graph's links mean, and drops the links that are too weak. */
final class LinkValues {
  /** A mean of values that all equal a bound must not fall below it by rounding. */
  private static final double SLACK = 1e-12;

  private static final String KEEP_THEM =
      ". With --one-way keep, their value holds for both directions";

  private static final String OTHER_QUANTITY =
      " For a threshold on another quantity, give --min-value or --max-value.";

  private LinkValues() {}

  /** The graph with its sense, and with only the links that the thresholds allow. */
  static Graph apply(LoadedGraph input, ReadOptions options, List<String> notes) {
    Graph read = input.graph();
    boolean asked = options.asksForDeliveries();
    boolean lower = options.better().equals(Optional.of(Sense.LOWER));
    if (asked && lower) {
      throw new InputException(
          "--better lower says that the values are no deliveries, which --min-delivery and links.loss=measured need.");
    } else if (read.edges() > 0 && !read.hasValues()) {
      checkNeedsNoValues(input, options);
    }
    Graph graph = read;
    if (options.keepsOneWay() && oneWayLinks(graph) > 0) {
      notes.add("links whose one value is taken for both directions: " + oneWayLinks(graph));
      graph = Graphs.mirrored(graph);
    }
    boolean deliveries = asked || (Graphs.sense(graph) == Sense.DELIVERY && !lower);
    boolean percent = deliveries && holdsPercent(graph, options.edgeValue().orElse(""));
    if (options.hasThreshold()) {
      graph = withinThresholds(graph, options, notes);
    }
    if (percent) {
      OptionalDouble odd = Graphs.values(graph).filter(value -> value > 100).findFirst();
      if (odd.isPresent()) {
        throw new InputException(
            "A link has the value %s, which is no probability, not even in percent."
                    .formatted(odd.getAsDouble())
                + OTHER_QUANTITY);
      }
      graph = Graphs.divided(graph, 100);
      notes.add("the deliveries are read as percent, so 85 is 0.85");
    }
    if (deliveries) {
      graph = withoutWeakLinks(graph, options.minDelivery(), notes);
    }

    return Graphs.withSense(
        graph, deliveries ? Sense.DELIVERY : options.better().orElse(Graphs.sense(graph)));
  }

  /** Only a file that lists its edges can have a column of values. */
  private static void checkNeedsNoValues(LoadedGraph input, ReadOptions options) {
    boolean listsEdges =
        options.radius().isEmpty() && !input.format().matches("generator|graph6|sparse6");
    String column =
        listsEdges ? " Give --edge-value with the column that holds them, if there is one." : "";
    if (options.asksForDeliveries()) {
      throw new InputException(
          "The links have no delivery probabilities."
              + column
              + (options.measuredLoss()
                  ? " For the same loss on every link, give a number, such as --set links.loss=0.1."
                  : " Without them, leave out --min-delivery."));
    } else if (options.better().isPresent() || options.hasThreshold()) {
      throw new InputException(
          "The edges have no values for "
              + (options.hasThreshold() ? "--min-value or --max-value." : "--better.")
              + column);
    }
  }

  /** Says which way the values are taken to be good, unless the user has said so. */
  static Optional<String> noteOnSense(Graph graph, ReadOptions options) {
    if (!graph.hasValues() || options.better().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        switch (Graphs.sense(graph)) {
          case DELIVERY -> "the values are deliveries, so higher is better";
          case HIGHER -> "by the values' name, higher is better; if it is not, give --better lower";
          case LOWER -> "by the values' name, lower is better; if it is not, give --better higher";
          case UNKNOWN ->
              "it is not known which way the values are good, so lower counts as better,"
                  + " and a link has the lesser of its two values. Give --better higher or --better lower";
        });
  }

  /** Every edge of a graph with values has one in at least one direction. */
  private static long oneWayLinks(Graph graph) {
    return graph.hasValues() ? 2L * graph.edges() - Graphs.valuedDirections(graph) : 0;
  }

  private static boolean holdsPercent(Graph graph, String name) {
    double[] values = Graphs.values(graph).toArray();
    return Shares.arePercent(name, values)
        && (Graphs.sense(graph) == Sense.DELIVERY || !Shares.mayBeCosts(name, values));
  }

  /** A direction that has no value fails. */
  private static Graph withinThresholds(Graph graph, ReadOptions options, List<String> notes) {
    DoublePredicate within = options.withinThresholds();
    Graph.EdgeTest passes =
        (from, to) -> within.test(graph.value(from, graph.port(from, to)).orElse(Double.NaN));
    Graph kept = Graphs.filtered(graph, (a, b) -> passes.test(a, b) && passes.test(b, a));
    long oneWay = oneWayLinks(graph);
    long bothWays = graph.edges() - oneWay;
    if (kept.edges() < bothWays) {
      notes.add(
          "links left out because a value is beyond the threshold: " + (bothWays - kept.edges()));
    }
    if (oneWay > 0) {
      notes.add(
          "links left out because they have a value one way only, and a threshold needs both: "
              + oneWay
              + KEEP_THEM);
    }
    return kept;
  }

  private static Graph withoutWeakLinks(Graph graph, Optional<Double> least, List<String> notes) {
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
    int lost = graph.edges() - kept.edges();
    if (lost > 0) {
      notes.add(
          lost
              + (lost == 1
                  ? " pair is no edge, as it delivers "
                  : " pairs are no edge, as they deliver ")
              + least.map(bound -> "less than " + bound + " one way or both").orElse("nothing"));
    }
    if (oneWayLinks(graph) > 0) {
      notes.add(
          "links that have a value one way only, and so deliver nothing the other way: "
              + oneWayLinks(graph)
              + KEEP_THEM);
    }
    return kept;
  }

  private static double delivery(Graph graph, int from, int to) {
    double value = graph.value(from, graph.port(from, to)).orElse(0);
    if (value < 0 || value > 1 + SLACK) {
      throw new InputException(
          "The link from %s to %s has the value %s, which is no probability from 0 to 1 (100%%)."
                  .formatted(graph.id(from), graph.id(to), value)
              + OTHER_QUANTITY);
    }
    return value;
  }
}

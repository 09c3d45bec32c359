package dev.dormouse.report;

import dev.dormouse.experiment.Metric;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.study.Sample;
import java.util.Collection;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What every command prints of its graph. */
public final class GraphText {
  private GraphText() {}

  /** A graph, and what was assumed and dropped in reading it. */
  public static Text of(LoadedGraph input) {
    return describe(input, sizeAndDegree(input.graph()));
  }

  /** The same for a study, in which a generator gives each seed a graph of its own. */
  public static Text ofFirstSeed(LoadedGraph input, int seeds) {
    boolean several = seeds > 1 && GraphSource.isGenerator(input.source());
    return describe(input, sizeAndDegree(input.graph()) + (several ? ", with the first seed" : ""));
  }

  /** The same with the ranges over all seeds, where the sizes differ. */
  public static Text ofEachSeed(LoadedGraph first, Collection<Sample> samples) {
    List<LongSummaryStatistics> ranges =
        Stream.of(Metric.VERTICES, Metric.EDGES, Metric.MAX_DEGREE)
            .flatMap(size -> range(size, samples).stream())
            .toList();
    if (ranges.stream().allMatch(range -> range.getMin() == range.getMax())) {
      return of(first);
    }
    return describe(
        first,
        "%s vertices, %s edges, largest degree %s; each seed has its own graph"
            .formatted(words(ranges.get(0)), words(ranges.get(1)), words(ranges.get(2))));
  }

  /** The least and the most of one size of the graphs in some samples, unless no run has it. */
  public static Optional<LongSummaryStatistics> range(Metric size, Collection<Sample> samples) {
    return Optional.of(
            samples.stream()
                .flatMap(sample -> sample.spread(size).stream())
                .flatMapToLong(spread -> LongStream.of((long) spread.min(), (long) spread.max()))
                .summaryStatistics())
        .filter(range -> range.getCount() > 0);
  }

  private static String words(LongSummaryStatistics range) {
    return Text.count(range.getMin())
        + (range.getMin() < range.getMax() ? " to " + Text.count(range.getMax()) : "");
  }

  private static String sizeAndDegree(Graph graph) {
    return size(graph.vertices(), graph.edges())
        + ", largest degree "
        + Text.count(graph.maxDegree());
  }

  private static Text describe(LoadedGraph input, String size) {
    Text text =
        new Text().row("graph", input.source() + " (" + input.format() + ")").row("size", size);
    if (input.selfLoops() + input.repeats() > 0) {
      text.row(
          "dropped",
          Text.count(input.selfLoops())
              + " self-loops, "
              + Text.count(input.repeats())
              + " repeated or reversed edges");
    }
    if (!input.firstEdges().isEmpty()) {
      text.row("first edges", Loading.firstEdges(input));
    }
    input.notes().forEach(note -> text.row("note", note));
    input.doubts().forEach(doubt -> text.row("doubt", doubt));
    return text;
  }

  /** Such as "2 vertices, 1 edge". */
  public static String size(int vertices, int edges) {
    return Text.counted(vertices, "vertex", "vertices")
        + ", "
        + Text.counted(edges, "edge", "edges");
  }
}

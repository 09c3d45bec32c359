package dev.dormouse.study.search;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.generate.EdgesText;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.generate.GraphClass;
import dev.dormouse.graph.generate.Outline;
import dev.dormouse.graph.generate.SmallGraphs;
import dev.dormouse.support.Hashes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a failing case smaller. It drops vertices and then edges, in halves and at last singly, and
 * contracts edges, for as long as some seed still fails. A vertex's draws follow its number, so
 * each smaller graph needs a search for a seed of its own.
 */
final class Shrinker {
  private static final int FIRST_SEEDS = 10;
  private static final int MOST_SEEDS = 300;
  private static final int FEWEST_SEEDS = 4;

  /** Work is counted in vertices and edges that were run, so that it is the same on any machine. */
  private static final long WORK_A_GRAPH = 100_000;

  private static final long MOST_WORK = 20_000_000;

  /** A longer text is of no more use than the name of the graph that it came from. */
  private static final int LONGEST_TEXT = 4000;

  private final Tester tester;
  private final Settings plain;
  private final GraphClass wanted;
  private final Consumer<Finding> progress;
  private final Finding original;
  private final Set<String> tried = new HashSet<>();
  private Finding smallest;
  private Graph graph;
  private int seeds;

  /** Whether only graphs that have a name are tried. */
  private boolean namedOnly;

  private long work;

  /** The listener hears of each smaller case. */
  Shrinker(Tester tester, SearchRequest request, Finding fault, Consumer<Finding> progress) {
    this.tester = tester;
    this.progress = progress;
    plain = request.forGeneratedGraphs();
    wanted = request.on();
    original = fault;
    smallest = fault;
    graph = SmallerGraphs.inReadingOrder(fault.trial().input().graph());
  }

  /** The smallest failing case that it finds. */
  Finding shrink() {
    // Each run that never ends costs seconds, and the small graphs were tried from the smallest on.
    if ((isEndless() && original.vertices() <= SmallGraphs.MOST_VERTICES)
        || original.trial().bounds() == Bounds.LARGE_GRAPH) {
      return original;
    }
    namedOnly = true;
    if (Outline.of(graph).isPresent()) {
      shrinkWith(FIRST_SEEDS);
    }
    // A cost seldom hangs on single edges, and a family's name says more than their list would.
    namedOnly = !smallest.failed();
    if (!namedOnly) {
      // Most graphs on the way fail under one of a few seeds, and it is those that pass which cost.
      shrinkWith(FIRST_SEEDS);
      shrinkWith(MOST_SEEDS);
    } else if (Outline.of(graph).isPresent() && graph.vertices() <= SmallGraphs.MOST_VERTICES) {
      shrinkWith(MOST_SEEDS);
    }
    String text = spelt(graph);
    if (graph.vertices() == 0
        || text.length() > LONGEST_TEXT
        || (namedOnly && Outline.of(graph).isEmpty())) {
      return original;
    }
    // The plainest command is best, and the last word is that of a run with the user's own limits.
    List<Trial> last = new ArrayList<>();
    for (Bounds bounds : isEndless() ? List.<Bounds>of() : plainestFirst()) {
      last.addAll(trials(text, bounds, seed -> false));
      last.addAll(
          bounds == original.trial().bounds() ? List.of() : trials(text, bounds, seed -> true));
    }
    last.add(smallest.trial().with(Keys.TURN_TIME, plain.text(Keys.TURN_TIME.name())));
    return tester.first(this::counts, last).orElse(original);
  }

  private List<Bounds> plainestFirst() {
    Bounds own = original.trial().bounds();
    return Stream.of(Bounds.PLAIN, own == Bounds.LONG_IDS ? Bounds.SQUARED_IDS : own, own)
        .distinct()
        .toList();
  }

  /** A graph with a name gets its natural order, and goes by its generator unless it is tiny. */
  private static String spelt(Graph graph) {
    Optional<String> generator = Outline.of(graph).map(Outline::generator);
    return graph.vertices() > SmallGraphs.MOST_VERTICES && generator.isPresent()
        ? generator.get()
        : EdgesText.spell(generator.map(text -> Generators.generate(text, 0)).orElse(graph));
  }

  private void shrinkWith(int mostSeeds) {
    seeds = mostSeeds;
    tried.clear();
    Finding before;
    do {
      before = smallest;
      drop(Graph::vertices, SmallerGraphs::withoutVertices);
      drop(Graph::vertices, SmallerGraphs::shorterRing);
      if (namedOnly) {
        continue;
      }
      drop(Graph::edges, SmallerGraphs::withoutEdges);
      for (int edge = 0; edge < graph.edges() && work < MOST_WORK; ) {
        edge += fails(SmallerGraphs.contracted(graph, edge)) ? 0 : 1;
      }
    } while (!smallest.equals(before));
  }

  /**
   * A fault must not turn into a tie that is allowed, nor such a tie into a fault. A broken claim
   * may turn into a fault, which matters more.
   */
  private boolean counts(Finding finding) {
    return smallest.failed()
        ? finding.failed() && finding.isFault() == smallest.isFault()
        : finding.failed() || finding.brokenClaim().isPresent();
  }

  private boolean isEndless() {
    return original.kind() == Kind.ENDLESS || original.checkerNeverEnded();
  }

  /** Leaves out a range of a graph's vertices or edges. */
  private interface Cut {
    Graph without(Graph graph, int from, int to);
  }

  private void drop(ToIntFunction<Graph> parts, Cut cut) {
    int size = parts.applyAsInt(graph);
    do {
      size = (size + 1) / 2;
      for (int from = 0; from < parts.applyAsInt(graph) && work < MOST_WORK; ) {
        from += fails(cut.without(graph, from, from + size)) ? 0 : size;
      }
    } while (size > 1);
  }

  /** Whether some seed fails on a smaller graph, which then takes the place of the present one. */
  private boolean fails(Graph smaller) {
    Graph candidate =
        SmallerGraphs.inReadingOrder(
            wanted.isConnected() ? SmallerGraphs.largestComponent(smaller) : smaller);
    work += candidate.vertices() + candidate.edges();
    if (candidate.vertices() == 0
        || !wanted.contains(candidate)
        || (namedOnly && Outline.of(candidate).isEmpty())) {
      return false;
    }
    String text = spelt(candidate);
    if (!tried.add(Hashes.ofText(text))) {
      return false;
    }
    List<Finding> findings =
        tester.until(
            finding -> finding.failed() || counts(finding),
            trials(text, original.trial().bounds(), seed -> seed % 2 == 0),
            finding -> {});
    work += (long) findings.size() * (1 + candidate.vertices() + candidate.edges());
    Finding last = findings.get(findings.size() - 1);
    if (!counts(last)) {
      return false;
    }
    smallest = last;
    graph = last.trial().input().graph();
    progress.accept(last);
    return true;
  }

  /** The trials on a graph. Some have random ports, and the order of IDs of the first failure. */
  private List<Trial> trials(String text, Bounds bounds, IntPredicate reordered) {
    Settings failed = original.trial().settings();
    LoadedGraph input = Trial.of(text, plain).input();
    Trial base =
        new Trial(text, Optional.of(input), plain)
            .runTwice(original.trial().twice())
            .under(bounds, input.graph().vertices());
    Trial hasty = isEndless() ? base.with(Keys.TURN_TIME, "1s") : base;
    long affordable = WORK_A_GRAPH / (1L + input.graph().vertices() + input.graph().edges());
    return IntStream.rangeClosed(1, (int) Math.max(FEWEST_SEEDS, Math.min(seeds, affordable)))
        .mapToObj(
            seed ->
                (reordered.test(seed)
                        ? hasty
                            .varying(Keys.PORT_ORDER, "random")
                            .with(Keys.ID_ORDER, Keys.ID_ORDER.in(failed))
                        : hasty)
                    .withSeed(seed))
        .map(trial -> Keys.TIE.in(failed).map(tie -> trial.tying(tie.draw())).orElse(trial))
        .toList();
  }
}

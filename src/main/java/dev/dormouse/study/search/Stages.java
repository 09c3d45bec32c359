package dev.dormouse.study.search;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.generate.EdgesText;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.generate.SmallGraphs;
import dev.dormouse.graph.read.GraphSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** Plans the stages of a search. Each has a fixed share of the runs. */
final class Stages {
  private static final double LARGER_SHARE = 0.2;
  private static final double REPEAT_SHARE = 0.1;
  private static final double TIE_SHARE = 0.15;

  /** The draws of each node that are tied. */
  private static final int TIED_DRAWS = 4;

  private static final int MOST_TIED_VERTICES = 6;
  private static final List<Integer> SIZES = List.of(8, 11, 16, 25, 40, 65, 130, 300);

  /** Beyond this size, a dense graph costs as much as all the others together. */
  private static final int MOST_DENSE_VERTICES = 65;

  /** A given graph gets fewer runs once they have this many vertices and edges in all. */
  private static final long WORK_A_GIVEN_GRAPH = 1_000_000;

  private static final int FEWEST_RUNS_A_GIVEN_GRAPH = 5;

  private final SearchRequest request;
  private final Settings generated;
  private final List<Graph> small;

  /** Vertex v draws the same under one seed in every graph, so no two trials share a seed. */
  private long nextSeed;

  Stages(SearchRequest request) {
    this.request = request;
    generated = request.forGeneratedGraphs();
    nextSeed = generated.seed();
    small =
        IntStream.rangeClosed(1, SmallGraphs.MOST_VERTICES)
            .boxed()
            .flatMap(n -> SmallGraphs.on(n).stream())
            .filter(graph -> !request.connected() || Graphs.isConnected(graph))
            .toList();
  }

  private int share(double part) {
    return (int) (part * request.runs());
  }

  private String graphs() {
    return request.connected() ? " connected graphs" : " graphs";
  }

  /** Every small graph, or the smallest if the runs are too few. */
  Stage smallGraphs() {
    int runs = request.runs() - share(LARGER_SHARE) - share(REPEAT_SHARE) - share(TIE_SHARE);
    List<Graph> graphs = small.subList(0, Math.min(runs, small.size()));
    String extent =
        graphs.size() == small.size()
            ? "all " + count(small.size())
            : "only the smallest " + count(graphs.size()) + " of the " + count(small.size());
    return new Stage(
        "small graphs",
        extent
            + graphs()
            + " of up to "
            + SmallGraphs.MOST_VERTICES
            + " vertices, each seed with its own order of vertices, ports and IDs",
        deal(graphs, graph -> 1, runs, (graph, repeat) -> shuffled(graph)));
  }

  private Trial shuffled(Graph graph) {
    long seed = nextSeed++;
    SplitMix random = new SplitMix(seed, SplitMix.SEARCH_STREAM);
    int[] numbers = IntStream.range(0, graph.vertices()).toArray();
    IntStream.range(0, numbers.length)
        .forEach(i -> ArrayUtils.swap(numbers, i, random.nextInt(i + 1)));
    return Trial.of(EdgesText.spell(Graphs.renumbered(graph, numbers)), generated)
        .withSeed(seed)
        .varying(Keys.PORT_ORDER, "random");
  }

  /** The families get the runs of their stage that the given graphs leave. */
  Stage families(Stage given) {
    int runs = Math.max(share(LARGER_SHARE) / 2, share(LARGER_SHARE) - given.trials().size());
    List<String> generators = SIZES.stream().flatMap(Stages::familiesOn).toList();
    return new Stage(
        "larger graphs",
        (runs < generators.size() ? "a sample of " : "")
            + "paths, cycles, stars, cliques, trees, grids and random graphs, of up to "
            + Collections.max(SIZES)
            + " vertices",
        deal(
            evenly(generators, runs),
            Stages::weight,
            runs,
            (generator, repeat) ->
                reordered(Trial.of(generator, generated).withSeed(nextSeed++), repeat)));
  }

  /** A large graph gets fewer runs, since each takes longer and has more places to fail in. */
  private static double weight(String generator) {
    Graph graph = Generators.generate(generator, 1);
    return 1 / Math.sqrt((double) graph.vertices() + graph.edges());
  }

  private static Stream<String> familiesOn(int n) {
    int rows = (int) Math.sqrt(n);
    Stream<String> sparse =
        Stream.of(
            "path:n=" + n,
            "cycle:n=" + n,
            "star:n=" + n,
            "tree:n=" + n,
            "grid:rows=" + rows + ",columns=" + n / rows,
            "gnp:n=" + n + ",degree=3",
            "gnp:n=" + n + ",degree=7");
    return n > MOST_DENSE_VERTICES
        ? sparse
        : Stream.concat(sparse, Stream.of("gnp:n=" + n + ",degree=" + n / 2, "complete:n=" + n));
  }

  /** The first trial on a graph is as {@code run} would make it. Later ones change the orders. */
  private static Trial reordered(Trial trial, int repeat) {
    Trial ported = repeat % 2 == 0 ? trial : trial.varying(Keys.PORT_ORDER, "random");
    return switch (repeat % 9) {
      case 3 -> ported.varying(Keys.ID_ORDER, "ascending");
      case 6 -> ported.varying(Keys.ID_ORDER, "descending");
      default -> ported;
    };
  }

  /** The user's own graphs. Each gets at least one run, whatever the budget. */
  Stage givenGraphs() {
    List<Trial> firsts = request.graphs().stream().flatMap(this::firstTrials).toList();
    int most =
        Math.max(
            1,
            (request.needsItsOwnGraphs()
                    ? request.runs() - share(REPEAT_SHARE)
                    : share(LARGER_SHARE) / 2)
                / Math.max(1, firsts.size()));
    List<Trial> trials = new ArrayList<>();
    for (Trial first : firsts) {
      Graph graph = first.input().graph();
      long affordable =
          Math.max(
              FEWEST_RUNS_A_GIVEN_GRAPH,
              WORK_A_GIVEN_GRAPH / (1L + graph.vertices() + graph.edges()));
      for (int repeat = 0; repeat < Math.min(most, affordable); repeat++) {
        trials.add(reordered(first.withSeed(first.settings().seed() + repeat), repeat));
      }
    }
    return new Stage(
        "your graphs",
        (firsts.size() > request.graphs().size()
                ? "the " + count(firsts.size()) + " graphs of "
                : "")
            + String.join(", ", request.graphs()),
        trials);
  }

  private Stream<Trial> firstTrials(String source) {
    Settings settings = request.settings();
    if (GraphSource.isGenerator(source)) {
      return Stream.of(Trial.of(source, settings));
    }
    List<LoadedGraph> graphs = GraphSource.readEach(source, Keys.readOptions(settings));
    return graphs.size() == 1
        ? Stream.of(new Trial(source, Optional.of(graphs.get(0)), settings, false))
        : graphs.stream()
            .map(LoadedGraph::graph)
            .filter(graph -> graph.vertices() > 0)
            .map(graph -> Trial.of(EdgesText.spell(graph), generated).withSeed(nextSeed++));
  }

  /** Some trials of the earlier stages, each run twice. */
  Stage repeats(List<Stage> earlier) {
    List<Trial> all = earlier.stream().flatMap(stage -> stage.trials().stream()).toList();
    return new Stage(
        "repeated runs",
        "some of those cases twice, to compare their results",
        evenly(all, share(REPEAT_SHARE) / 2).stream().map(trial -> trial.runTwice(true)).toList());
  }

  /** Small graphs, in each of which two neighbours are to tie in one of their first draws. */
  Stage ties() {
    int runs = share(TIE_SHARE);
    List<Graph> graphs =
        small.stream()
            .filter(graph -> graph.edges() > 0 && graph.vertices() <= MOST_TIED_VERTICES)
            .limit((runs + TIED_DRAWS - 1) / TIED_DRAWS)
            .toList();
    return new Stage(
        "forced ties",
        "small graphs, in which two neighbours were made to draw the same number, in one of their first "
            + TIED_DRAWS
            + " draws",
        deal(
            graphs,
            graph -> 1,
            runs,
            (graph, repeat) -> shuffled(graph).tying(1 + repeat % TIED_DRAWS)));
  }

  /** Gives each of some graphs one run, and deals out the other runs by the graphs' weights. */
  private static <G> List<Trial> deal(
      List<G> graphs, ToDoubleFunction<G> weight, int runs, BiFunction<G, Integer, Trial> trial) {
    double[] weightUpTo = graphs.stream().mapToDouble(weight).toArray();
    Arrays.parallelPrefix(weightUpTo, Double::sum);
    List<Trial> trials = new ArrayList<>();
    for (int i = 0; i < graphs.size(); i++) {
      long end =
          i
              + 1
              + (long)
                  Math.ceil(
                      (runs - graphs.size()) * (weightUpTo[i] / weightUpTo[graphs.size() - 1]));
      for (int repeat = 0; trials.size() < end; repeat++) {
        trials.add(trial.apply(graphs.get(i), repeat));
      }
    }
    return trials;
  }

  /** At most some of the items, evenly spaced and with the last. */
  private static <T> List<T> evenly(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> items.get((int) ((long) i * items.size() / count) - 1))
        .toList();
  }

  private static String count(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}

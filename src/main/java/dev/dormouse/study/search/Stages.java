package dev.dormouse.study.search;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Setup;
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
import dev.dormouse.graph.read.Loading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Plans the stages of a search. Each has a fixed share of the runs. */
final class Stages {
  private static final double LARGER_SHARE = 0.2;
  private static final double REPEAT_SHARE = 0.1;
  private static final double TIE_SHARE = 0.15;

  /** That of each kind of raised bound. */
  private static final double RAISED_SHARE = 0.04;

  /** The draws of each node that are tied. */
  private static final int TIED_DRAWS = 4;

  private static final int MOST_TIED_VERTICES = 6;
  private static final List<Integer> SIZES = List.of(8, 11, 16, 25, 40, 70, 140, 300);

  /**
   * A class with fewer small graphs is narrow. It gets all sizes up to 40 as well, with the runs
   * that its small graphs do not need.
   */
  private static final int NARROW = 100;

  private static final int MOST_RUNS_A_SMALL_GRAPH = 300;
  private static final int LARGE_VERTICES = 20_000;

  /** A smaller budget is that of a quick look, which the large graph would hold up. */
  private static final int FEWEST_RUNS_FOR_LARGE = 1000;

  /** A given graph gets fewer runs once they have this many vertices and edges in all. */
  private static final long WORK_A_GIVEN_GRAPH = 1_000_000;

  private static final int FEWEST_RUNS_A_GIVEN_GRAPH = 5;

  private final SearchRequest request;
  private final Settings generated;
  private final List<Graph> small;
  private final List<Bounds> raised;

  /** Vertex v draws the same under one seed in every graph, so no two trials share a seed. */
  private long nextSeed;

  Stages(SearchRequest request, boolean givesIds) {
    raised =
        (givesIds
                ? Stream.of(Bounds.SQUARED_IDS, Bounds.LONG_IDS, Bounds.LARGE_N)
                : Stream.of(Bounds.LARGE_N))
            .filter(bounds -> bounds.isOpenIn(request.settings()))
            .toList();
    this.request = request;
    generated = request.forGeneratedGraphs();
    nextSeed = generated.seed();
    small =
        IntStream.rangeClosed(1, SmallGraphs.MOST_VERTICES)
            .boxed()
            .flatMap(n -> SmallGraphs.on(n).stream())
            .filter(request.on()::contains)
            .toList();
  }

  private int share(double part) {
    return (int) (part * request.runs());
  }

  private String inClass() {
    return request.on().isAll() ? "" : " in the class " + request.on();
  }

  private boolean isNarrow() {
    return small.size() < NARROW;
  }

  /** The runs of the small and the larger graphs together. */
  private int plainRuns() {
    return request.runs()
        - share(REPEAT_SHARE)
        - share(TIE_SHARE)
        - raised.size() * share(RAISED_SHARE);
  }

  private int smallRuns() {
    int runs = plainRuns() - share(LARGER_SHARE);
    return isNarrow() ? Math.min((runs + 1) / 2, MOST_RUNS_A_SMALL_GRAPH * small.size()) : runs;
  }

  /** Every small graph, or the smallest if the runs are too few. */
  Stage smallGraphs() {
    int runs = smallRuns();
    List<Graph> graphs = small.subList(0, Math.min(runs, small.size()));
    String extent =
        graphs.size() == small.size()
            ? "all " + count(small.size())
            : "only the smallest " + count(graphs.size()) + " of the " + count(small.size());
    return new Stage(
        "small graphs",
        extent
            + " graphs"
            + inClass()
            + " of up to "
            + SmallGraphs.MOST_VERTICES
            + " vertices, each seed with its own order of vertices"
            + (Keys.PORT_ORDER.in(generated).equals("oriented") ? "" : ", ports")
            + " and IDs",
        deal(graphs, graph -> 1, runs, (graph, repeat) -> shuffled(graph)));
  }

  private Trial shuffled(Graph graph) {
    long seed = nextSeed++;
    return Trial.of(
            EdgesText.spell(
                Graphs.inRandomOrder(graph, new SplitMix(seed, SplitMix.SEARCH_STREAM))),
            generated)
        .withSeed(seed)
        .varying(Keys.PORT_ORDER, "random");
  }

  /** The families get the runs of their stage that the given graphs leave. */
  Stage families(Stage given) {
    int runs = plainRuns() - smallRuns() - Math.min(share(LARGER_SHARE) / 2, given.trials().size());
    Stream<Integer> more =
        isNarrow() ? IntStream.rangeClosed(SIZES.get(0), 40).boxed() : Stream.empty();
    List<String> generators =
        Stream.concat(SIZES.stream(), more)
            .sorted()
            .distinct()
            .flatMap(n -> Families.on(n, request.on()).stream())
            .toList();
    String names =
        generators.stream()
            .map(generator -> StringUtils.substringBefore(generator, ":"))
            .distinct()
            .collect(joining(", "));
    return new Stage(
        "larger graphs",
        (runs < generators.size() ? "a sample of " : "")
            + "graphs"
            + inClass()
            + " of up to "
            + Collections.max(SIZES)
            + " vertices, from the generators "
            + names,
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

  /** The first trial on a graph is as {@code run} would make it. Later ones change the orders. */
  private Trial reordered(Trial trial, int repeat) {
    Trial ported = repeat % 2 == 0 ? trial : trial.varying(Keys.PORT_ORDER, "random");
    return switch (isNarrow() && repeat < 6 ? 3 * (repeat % 3) : repeat % 9) {
      case 3 -> ported.varying(Keys.ID_ORDER, "ascending");
      case 6 -> ported.varying(Keys.ID_ORDER, "descending");
      default -> ported;
    };
  }

  /** The user's own graphs. Each gets at least one run, whatever the budget. */
  Stage givenGraphs(Consumer<String> notes) {
    List<Trial> firsts = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (String source : request.graphs()) {
      List<Trial> all = firstTrials(source).toList();
      List<Trial> inside = all.stream().filter(trial -> trial.inClass().isPresent()).toList();
      if (inside.size() < all.size()) {
        notes.accept(
            (all.size() > 1
                    ? count(all.size() - inside.size())
                        + " graphs of "
                        + source
                        + " were left out, as they are"
                    : "Runs on " + source + " were left out, as it is")
                + " not"
                + inClass()
                + ".");
      }
      all.stream()
          .flatMap(trial -> trial.file().stream())
          .flatMap(input -> Loading.doubtsAbout(input).stream())
          .forEach(notes);
      firsts.addAll(inside);
      if (!inside.isEmpty()) {
        sources.add(source);
      }
    }
    int most =
        Math.max(
            1,
            (request.needsItsOwnGraphs() ? plainRuns() + share(TIE_SHARE) : share(LARGER_SHARE) / 2)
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
        (firsts.size() > sources.size() ? "the " + count(firsts.size()) + " graphs of " : "")
            + String.join(", ", sources),
        trials);
  }

  private Stream<Trial> firstTrials(String source) {
    Settings settings = request.settings();
    if (GraphSource.isGenerator(source)) {
      return Stream.of(Trial.of(source, settings));
    }
    List<LoadedGraph> graphs = GraphSource.readEach(source, Keys.readOptions(settings));
    return graphs.size() == 1
        ? Stream.of(new Trial(source, Optional.of(graphs.get(0)), settings))
        : graphs.stream()
            .map(LoadedGraph::graph)
            .filter(graph -> graph.vertices() > 0)
            .map(graph -> Trial.of(EdgesText.spell(graph), generated).withSeed(nextSeed++));
  }

  /** The bounds that are to be raised. */
  List<Bounds> raised() {
    return raised;
  }

  /** Some cases that have passed, each under a raised bound. */
  Stage raised(Bounds bounds, List<Finding> passed) {
    List<Finding> fitting =
        passed.stream()
            .filter(finding -> finding.vertices() <= Setup.SMALLEST_SIZE_BOUND)
            .sorted(Comparator.comparingInt(Finding::vertices))
            .toList();
    return new Stage(
        "cases with " + bounds,
        "some of those cases with " + bounds,
        evenly(fitting, share(RAISED_SHARE) - (bounds == Bounds.LARGE_N ? 1 : 0)).stream()
            .map(finding -> finding.trial().under(bounds, finding.vertices()))
            .toList());
  }

  /** One run on a large sparse graph, if the class has one. */
  Stage largeGraph() {
    Optional<String> generator =
        request.runs() >= FEWEST_RUNS_FOR_LARGE && Bounds.LARGE_GRAPH.isOpenIn(generated)
            ? Families.sparse(LARGE_VERTICES, request.on())
            : Optional.empty();
    return new Stage(
        "a large graph",
        generator.orElse(""),
        generator
            .map(
                text ->
                    Trial.of(text, generated)
                        .withSeed(nextSeed++)
                        .under(Bounds.LARGE_GRAPH, LARGE_VERTICES))
            .stream()
            .toList());
  }

  /** Some cases that have passed, each run twice. */
  Stage repeats(List<Finding> passed) {
    return new Stage(
        "repeated runs",
        "some of those cases twice, to compare their results",
        evenly(passed, share(REPEAT_SHARE) / 2).stream()
            .map(finding -> finding.trial().runTwice(true))
            .toList());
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

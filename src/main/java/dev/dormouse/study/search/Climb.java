package dev.dormouse.study.search;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.SplitMix;
import dev.dormouse.graph.generate.EdgesText;
import dev.dormouse.study.Sample;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Looks for the graph of one size on which a figure's mean is highest. Internal.
 *
 * <p>A climb on fixed seeds would only find the graph that suits those seeds. So graphs are
 * compared on the same seeds, which are renewed often. The last graphs then meet the best starts on
 * new seeds, and the winner is measured on yet others.
 */
public final class Climb {
  private static final double START_SHARE = 0.08;
  private static final double FINAL_SHARE = 0.08;
  private static final double REPORT_SHARE = 0.04;

  /** The climbers set out from so many starts. After each leg, the worse half stop. */
  private static final int CLIMBERS = 4;

  /** The share of the runs that have been made when each leg ends. */
  private static final List<Double> LEGS = List.of(0.25, 0.45, 1 - FINAL_SHARE - REPORT_SHARE);

  private static final int MOVES_A_STEP = 8;

  /** A move is dropped as soon as it is behind, after one of these numbers of seeds. */
  private static final List<Integer> HEATS = List.of(1, 3, 8);

  /** So many moves go on from the first of those, and one from each later. */
  private static final int BEST_OF_FIRST_HEAT = 2;

  private static final int STEPS_A_RENEWAL = 4;

  /**
   * A graph that is tried.
   *
   * @param name that of the start that it has come from
   */
  public record Entrant(String name, Trial trial) {
    /** Its graph. */
    public Graph graph() {
      return trial.input().graph();
    }
  }

  /** A graph, with its figure on the seeds of the report. */
  public record Measured(Entrant entrant, Sample.Spread figure) {}

  /** The outcome at one size. */
  public record Peak(int n, Measured winner, Measured start, long firstSeed, int seeds) {}

  /** Runs trials, and gives the figure of each. Only those of a winner are held to the claims. */
  interface Meter {
    double[] measure(List<Trial> trials, boolean ofWinner);
  }

  private final SearchRequest request;
  private final Settings settings;
  private final Meter meter;
  private final SplitMix random;
  private long nextSeed;
  private long runs;

  Climb(SearchRequest request, Meter meter, long firstSeed) {
    this.request = request;
    this.meter = meter;
    settings = request.forGeneratedGraphs();
    nextSeed = firstSeed;
    random = new SplitMix(firstSeed, SplitMix.SEARCH_STREAM);
  }

  private Entrant entrant(String name, Graph graph) {
    Trial spelt = Trial.of(EdgesText.spell(graph), settings);
    return new Entrant(
        name,
        new Trial(spelt.source(), Optional.of(spelt.input()), settings)
            .varying(Keys.ID_ORDER, "ascending"));
  }

  /**
   * The families of {@code check}, in their own order of IDs and in a random one, and some further
   * graphs.
   */
  private List<Entrant> starts(int n, Map<String, Graph> given, Optional<Graph> smaller) {
    Map<String, Graph> all = new LinkedHashMap<>(given);
    for (String family : Families.forClimb(n, request.on())) {
      Trial.of(family, settings)
          .inClass()
          .ifPresent(drawn -> all.put(drawn.source(), drawn.input().graph()));
    }
    new LinkedHashMap<>(all)
        .forEach(
            (name, graph) ->
                all.put(name + " in a random order", Graphs.inRandomOrder(graph, random)));
    List<Entrant> starts = new ArrayList<>();
    all.forEach((name, graph) -> starts.add(entrant(name, graph)));
    smaller.ifPresent(
        last ->
            Moves.grown(last, n, random)
                .forEach(
                    graph ->
                        starts.add(
                            entrant("the winner of " + last.vertices() + ", grown", graph))));
    starts.removeIf(
        start -> start.graph().vertices() != n || !request.on().contains(start.graph()));
    if (starts.isEmpty()) {
      throw new InputException(
          "No graph of %s vertices was found in the class %s. Give other --sizes."
              .formatted(n, request.on()));
    }
    return starts;
  }

  /**
   * Makes the search.
   *
   * @param given the user's graphs of this size, by name
   * @param smaller the winner of the last size
   */
  Peak run(int n, Map<String, Graph> given, Optional<Graph> smaller) {
    List<Entrant> starts = best(starts(n, given, smaller), CLIMBERS, START_SHARE);
    List<Entrant> climbers = starts;
    for (int leg = 0; leg < LEGS.size(); leg++) {
      climbers = leg == 0 ? starts : best(climbers, (climbers.size() + 1) / 2, FINAL_SHARE / 4);
      long each = ((long) (LEGS.get(leg) * request.runs()) - runs) / climbers.size();
      climbers = climbers.stream().map(from -> climb(from, runs + each)).toList();
    }
    List<Entrant> ranked =
        best(
            Stream.concat(starts.stream(), climbers.stream()).toList(),
            Integer.MAX_VALUE,
            FINAL_SHARE);
    Entrant start = ranked.stream().filter(starts::contains).findFirst().orElseThrow();
    int seeds = Math.max(2, (int) (REPORT_SHARE * request.runs() / 2));
    long first = freshSeeds(seeds);
    BiFunction<Entrant, Boolean, Measured> report =
        (one, won) ->
            new Measured(
                one,
                Sample.Spread.of(
                        DoubleStream.of(meter.measure(trials(List.of(one), first, seeds), won)))
                    .orElseThrow());
    return new Peak(n, report.apply(ranked.get(0), true), report.apply(start, false), first, seeds);
  }

  private long freshSeeds(int count) {
    nextSeed += count;
    return nextSeed - count;
  }

  private List<Trial> trials(List<Entrant> entrants, long firstSeed, int seeds) {
    runs += (long) entrants.size() * seeds;
    return entrants.stream()
        .flatMap(
            one -> LongStream.range(firstSeed, firstSeed + seeds).mapToObj(one.trial::withSeed))
        .toList();
  }

  /** The best of some graphs on new seeds, in their order, for a share of the runs. */
  private List<Entrant> best(List<Entrant> entrants, int count, double share) {
    int seeds = Math.max(1, (int) (share * request.runs() / entrants.size()));
    double[] figures = meter.measure(trials(entrants, freshSeeds(seeds), seeds), false);
    double[] sums =
        IntStream.range(0, entrants.size())
            .mapToDouble(i -> Arrays.stream(figures, i * seeds, (i + 1) * seeds).sum())
            .toArray();
    return IntStream.range(0, sums.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -sums[i]))
        .limit(count)
        .map(entrants::get)
        .toList();
  }

  /**
   * Goes from graph to graph until some number of runs have been made. A move that costs the same
   * is taken too, to cross level ground.
   */
  private Entrant climb(Entrant from, long lastRun) {
    Entrant here = from;
    int seeds = HEATS.get(HEATS.size() - 1);
    boolean noisy = false;
    while (runs < lastRun) {
      long first = freshSeeds(seeds);
      double[] own = meter.measure(trials(List.of(here), first, seeds), false);
      noisy |= DoubleStream.of(own).distinct().count() > 1;
      for (int step = 0; step < STEPS_A_RENEWAL && runs < lastRun; step++) {
        Graph graph = here.graph();

        List<Entrant> moves =
            Stream.generate(() -> entrant(from.name, Moves.near(graph, request.on(), random)))
                .limit(MOVES_A_STEP)
                .toList();
        Optional<Raced> winner = race(moves, own, first, noisy ? HEATS : HEATS.subList(0, 1));
        if (winner.isPresent()) {
          here = winner.get().entrant;
          own = winner.get().figures.toDoubleArray();
        }
      }
    }
    return here;
  }

  /** A move, with its figures so far. */
  private record Raced(Entrant entrant, DoubleArrayList figures) {
    double sum() {
      return figures.doubleStream().sum();
    }
  }

  /** The best of some moves, unless all fall behind the figures of the present graph. */
  private Optional<Raced> race(
      List<Entrant> moves, double[] toBeat, long firstSeed, List<Integer> heats) {
    List<Raced> left =
        new ArrayList<>(
            moves.stream().map(move -> new Raced(move, new DoubleArrayList())).toList());
    int done = 0;
    for (int heat : heats) {
      int seeds = heat - done;
      double[] figures =
          meter.measure(
              trials(left.stream().map(Raced::entrant).toList(), firstSeed + done, seeds), false);
      IntStream.range(0, figures.length).forEach(i -> left.get(i / seeds).figures.add(figures[i]));
      left.removeIf(move -> move.sum() < Arrays.stream(toBeat, 0, heat).sum());
      left.sort(Comparator.comparingDouble(Raced::sum).reversed());
      left.subList(Math.min(left.size(), done == 0 ? BEST_OF_FIRST_HEAT : 1), left.size()).clear();
      done = heat;
    }
    return left.stream().max(Comparator.comparingDouble(Raced::sum));
  }
}

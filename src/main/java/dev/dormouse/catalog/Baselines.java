package dev.dormouse.catalog;

import dev.dormouse.algorithm.matching.IsraeliItai;
import dev.dormouse.algorithm.mis.BriskMis;
import dev.dormouse.algorithm.mis.FullestFirst;
import dev.dormouse.algorithm.mis.Ghaffari;
import dev.dormouse.algorithm.mis.Luby;
import dev.dormouse.algorithm.mis.NaiveGreedy;
import dev.dormouse.algorithm.mis.ParallelGreedy;
import dev.dormouse.algorithm.mis.PipelinedLuby;
import dev.dormouse.algorithm.mis.RadioMis;
import dev.dormouse.algorithm.mis.SleepingMis;
import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.algorithm.mis.VtMis;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.Graph;
import dev.dormouse.problem.FullestMis;
import dev.dormouse.problem.GreedyMis;
import dev.dormouse.problem.MaximalMatching;
import dev.dormouse.problem.Mis;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The descriptions of the known algorithms that new ones are measured against. */
public final class Baselines {

  /** The greedy MIS of one random order. */
  public static final Description PARALLEL_GREEDY =
      Description.of(
          "parallel-greedy",
          "Luby's with one priority for good: the greedy MIS in O(log n) rounds",
          setup -> new ParallelGreedy(),
          GreedyMis.BY_PRIORITY);

  /** The one bundled algorithm that heeds the nodes' charges. */
  static final Description FULLEST_FIRST =
      Description.of(
              "fullest-first",
              "Greedy MIS in the order of falling charge, for rotating cluster heads",
              Baselines::fullestFirst,
              Mis.NAME,
              setup ->
                  new FullestMis(
                      fullestFirst(setup).resolution(), Keys.nameMains(setup.settings())))
          .readingData();

  static final List<Description> ALL =
      List.of(
          Description.of(
              "vt-mis",
              "Greedy MIS in the order of the IDs: O(log I) awake",
              setup -> new VtMis(setup.network().idBound()),
              GreedyMis.BY_ID),
          Description.of(
              "luby",
              "Luby's algorithm: O(log n) rounds, all awake",
              setup -> new Luby(),
              new Mis()),
          Description.of(
              "luby-pipelined",
              "The same in one round an iteration",
              setup -> new PipelinedLuby(),
              new Mis()),
          Description.of(
              "luby-weighted",
              "Pipelined Luby with brisk's bids, weighted by degree: the strongest baseline that never sleeps",
              setup -> new BriskMis(new VirtualTree(1), 1, Optional.empty()),
              new Mis()),
          PARALLEL_GREEDY,
          FULLEST_FIRST,
          Description.of(
              "ghaffari",
              "Ghaffari's desire levels: O(log n) rounds",
              setup -> new Ghaffari(),
              new Mis()),
          Description.of(
              "sleeping-mis",
              "O(1) awake on average, O(log n) at worst, in about n^3 rounds",
              setup -> SleepingMis.full(setup.network()),
              GreedyMis.BY_PRIORITY),
          Description.of(
              "sleeping-mis-fast",
              "The same cut short by parallel greedy: polylogarithmic rounds",
              setup -> SleepingMis.fast(setup.network()),
              GreedyMis.BY_PRIORITY),
          Description.of(
                  "naive-greedy",
                  "Greedy MIS in the order of the IDs: O(I) awake",
                  setup -> new NaiveGreedy(setup.network().idBound()),
                  GreedyMis.BY_ID)
              .costing(Baselines::naiveWork),
          Description.of(
              "radio-mis",
              "For model.channel=radio-cd: O(log n) awake; slower on radio",
              setup -> new RadioMis(setup.network(), setup.channel(), setup::degreeBound),
              new Mis()));

  static final List<Description> MATCHING =
      List.of(
          Description.of(
              "matching",
              "Not an MIS: Israeli and Itai's maximal matching, O(log n) rounds",
              setup -> new IsraeliItai(),
              new MaximalMatching()));

  private Baselines() {}

  private static FullestFirst fullestFirst(Setup setup) {
    return FullestFirst.within(setup.network().bitLimit(), Keys.nameMains(setup.settings()));
  }

  /** A node is awake at least until the first ID among itself and its neighbours. */
  private static double naiveWork(Graph graph, Setup setup) {
    return setup.network().idBound()
        * IntStream.range(0, graph.vertices())
            .map(graph::degree)
            .filter(degree -> degree > 0)
            .mapToDouble(degree -> 1.0 / (degree + 1))
            .sum();
  }
}

package dev.dormouse.catalog;

import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.algorithm.mis.AwakeMis;
import dev.dormouse.algorithm.mis.Batches;
import dev.dormouse.algorithm.mis.BriskMis;
import dev.dormouse.algorithm.mis.LdtMis;
import dev.dormouse.algorithm.mis.LeanMis;
import dev.dormouse.algorithm.mis.LeanTimetable;
import dev.dormouse.algorithm.mis.SleepingMis;
import dev.dormouse.algorithm.mis.VirtualTree;
import dev.dormouse.algorithm.sieve.Sieve;
import dev.dormouse.algorithm.sieve.SieveMis;
import dev.dormouse.algorithm.sieve.Stages;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.problem.CappedMis;
import dev.dormouse.problem.GreedyMis;
import dev.dormouse.problem.Mis;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The descriptions of Awake-MIS, and of the algorithms that build on its ideas. */
public final class AwakeMisFamily {

  /** The paper's algorithm. */
  public static final Description AWAKE_MIS =
      Description.of(
          "awake-mis",
          "The paper's algorithm: O(log log n) awake rounds",
          setup -> awakeMis(setup, Construction::awake),
          GreedyMis.BY_SHUFFLE);

  static final List<Description> ALL =
      List.of(
          AWAKE_MIS,
          Description.of(
              "awake-mis-round",
              "The same in fewer rounds: O(log log n log* n) awake",
              setup -> awakeMis(setup, Construction::round),
              GreedyMis.BY_SHUFFLE),
          Description.of(
              "awake-mis-averaged",
              "Awake-MIS under a few levels of sleeping-mis: O(1) awake on average too",
              setup -> SleepingMis.averaged(setup.network(), awakeMis(setup, Construction::awake)),
              GreedyMis.BY_SHUFFLE),
          Description.of(
              "awake-mis-lean",
              "Our variant without the paper's constants:"
                  + " ahead of Luby on large dense graphs, behind on most small ones",
              AwakeMisFamily::lean,
              GreedyMis.BY_PRIORITY),
          Description.of(
              "awake-mis-brisk",
              "Ours: four growing batches around a pipelined contest;"
                  + " O(log log n) awake, and ahead of Luby on large graphs",
              AwakeMisFamily::brisk,
              Mis.NAME,
              setup -> new CappedMis(boundUnlessLate(setup))),
          Description.of(
              "sieve-mis",
              "Ours: O(log log n) awake in only O(log^2 n) rounds",
              AwakeMisFamily::sieveMis,
              new Mis()));

  /** The sieve without its last step, whose outputs show each node's turn. It solves no problem. */
  public static final Description SIEVE =
      new Description(
          "sieve-mis",
          "",
          setup -> new Sieve(stages(setup)),
          "",
          setup -> Optional.empty(),
          false,
          (graph, setup) -> 0,
          Optional.empty());

  private AwakeMisFamily() {}

  private static BriskMis brisk(Setup setup) {
    return new BriskMis(
        new VirtualTree(1L << Keys.BRISK_DEPTH.in(setup.settings())),
        window(setup),
        cap(setup).map(bids -> new BriskMis.Cap(bids, safetyNet(setup))));
  }

  private static Algorithm<Boolean> safetyNet(Setup setup) {
    return Keys.BRISK_NET.in(setup.settings()).equals("sieve-mis")
        ? sieveMis(setup)
        : awakeMis(setup, Construction::awake).decisions();
  }

  /** The stages that the sieve has. */
  public static Stages stages(Setup setup) {
    long sizeBound = setup.network().sizeBound();
    return new Stages(
        sizeBound, setup.resolve(Keys.SIEVE_TURNS, Stages.provedTurnsPerStage(sizeBound)));
  }

  private static SieveMis sieveMis(Setup setup) {
    return new SieveMis(stages(setup), setup.network().randomRange());
  }

  private static long window(Setup setup) {
    return setup.resolve(Keys.BRISK_WINDOW, 3L * Network.ceilLog2(setup.network().sizeBound()));
  }

  /** How often a node of brisk may bid, unless there is no cap. */
  public static Optional<Long> cap(Setup setup) {
    if (Keys.BRISK_CAP.in(setup.settings()).equals(Optional.of(Long.MAX_VALUE))) {
      return Optional.empty();
    }
    int logLogN = Network.ceilLog2(Network.ceilLog2(setup.network().sizeBound()));
    return Optional.of(setup.resolve(Keys.BRISK_CAP, 4 + 2L * logLogN));
  }

  /**
   * A node that is not late bids, says that it has joined, has its D other turns, and speaks in the
   * closing round. If its bids can outlast a window, it may listen in the turns of one batch and
   * speak in those of another.
   */
  private static OptionalLong boundUnlessLate(Setup setup) {
    int depth = Keys.BRISK_DEPTH.in(setup.settings());
    return cap(setup).stream()
        .mapToLong(bids -> bids + 1 + (bids > window(setup) ? 2L * depth : depth) + 1)
        .findAny();
  }

  private static LeanMis lean(Setup setup) {
    int logN = Network.ceilLog2(setup.network().sizeBound());
    return new LeanMis(
        new LeanTimetable(
            setup.network(),
            1 << setup.resolve(Keys.LEAN_DEPTH, Network.ceilLog2(3L * logN)),
            Keys.LEAN_HEAD.in(setup.settings()),
            (int) setup.resolve(Keys.LEAN_SLOTS, (long) logN * logN),
            Keys.LEAN_TIE_ROUNDS.in(setup.settings())));
  }

  /** The batches that Awake-MIS has. */
  public static Batches batches(Setup setup) {
    long sizeBound = setup.network().sizeBound();
    int perGroup = (int) setup.resolve(Keys.BATCHES_PER_GROUP, Batches.provedPerGroup(sizeBound));
    return new Batches(sizeBound, Keys.GROUP_FACTOR.in(setup.settings()), perGroup);
  }

  private static AwakeMis awakeMis(Setup setup, TreeFamily.Constructor constructor) {
    Network network = setup.network();
    int bound =
        (int)
            setup.resolve(
                Keys.BATCH_COMPONENT_BOUND, Batches.provedComponentBound(network.sizeBound()));
    long idBound = setup.resolve(Keys.DRAWN_ID_BOUND, network.randomRange());
    if (idBound > network.randomRange() && network.bitLimit() < Integer.MAX_VALUE) {
      throw new InputException(
          "The setting awake-mis.id-bound is over N^3 = "
              + network.randomRange()
              + ", so IDs would not fit in a message. Raise model.size-bound too.");
    }
    return new AwakeMis(
        batches(setup), new LdtMis(constructor.of(bound, idBound), network.bitLimit()), idBound);
  }
}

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
import dev.dormouse.experiment.Schema;
import dev.dormouse.experiment.SettingRule;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.model.Network;
import java.util.List;
import java.util.Map;

/** The descriptions of Awake-MIS and its variants. */
public final class AwakeMisFamily {
  private static final Map<String, SettingRule> PROOF_CONSTANTS =
      Map.of(
          "awake-mis.group-factor", SettingRule.number(0.001, 1e9),
          "awake-mis.batches-per-group", SettingRule.whole(1, 1_000_000_000).or("auto"),
          "awake-mis.component-bound", SettingRule.whole(1, Limits.VERTICES).or("auto"),
          "awake-mis.id-bound", SettingRule.whole(1, Schema.LARGEST_ID).or("auto"));

  /** The paper's algorithm. */
  public static final Description AWAKE_MIS =
      Description.of(
              "awake-mis",
              "The paper's algorithm: O(log log n) awake rounds",
              setup -> awakeMis(setup, Construction::awake),
              MisVerifier.GREEDY_BY_SHUFFLE)
          .reading(PROOF_CONSTANTS);

  static final List<Description> ALL =
      List.of(
          AWAKE_MIS,
          Description.of(
                  "awake-mis-round",
                  "The same in fewer rounds: O(log log n log* n) awake",
                  setup -> awakeMis(setup, Construction::round),
                  MisVerifier.GREEDY_BY_SHUFFLE)
              .reading(PROOF_CONSTANTS),
          Description.of(
                  "awake-mis-averaged",
                  "Awake-MIS under a few levels of sleeping-mis: O(1) awake on average too",
                  setup ->
                      SleepingMis.averaged(setup.network(), awakeMis(setup, Construction::awake)),
                  MisVerifier.GREEDY_BY_SHUFFLE)
              .reading(PROOF_CONSTANTS),
          Description.of(
                  "awake-mis-lean",
                  "Our variant without the paper's constants: ahead of Luby on large dense graphs, behind on most small ones",
                  AwakeMisFamily::lean,
                  MisVerifier.GREEDY_BY_PRIORITY)
              .reading(
                  Map.of(
                      "awake-mis-lean.depth", SettingRule.whole(0, 16).or("auto"),
                      "awake-mis-lean.head", SettingRule.whole(1, Limits.VERTICES),
                      "awake-mis-lean.slots", SettingRule.whole(1, 1_000_000_000).or("auto"),
                      "awake-mis-lean.tie-rounds", SettingRule.whole(0, 1000))),
          Description.of(
                  "awake-mis-brisk",
                  "Ours: four growing batches around a pipelined contest; ahead of Luby on large graphs",
                  AwakeMisFamily::brisk,
                  MisVerifier.ANY)
              .reading(
                  Map.of(
                      "awake-mis-brisk.depth",
                      SettingRule.whole(0, 16),
                      "awake-mis-brisk.window",
                      SettingRule.whole(1, 1_000_000_000).or("auto"))));

  private AwakeMisFamily() {}

  private static BriskMis brisk(Setup setup) {
    return new BriskMis(
        new VirtualTree(1L << setup.settings().whole("awake-mis-brisk.depth")),
        setup.whole("awake-mis-brisk.window", 3L * Network.ceilLog2(setup.network().sizeBound())));
  }

  private static LeanMis lean(Setup setup) {
    int logN = Network.ceilLog2(setup.network().sizeBound());
    return new LeanMis(
        new LeanTimetable(
            setup.network(),
            1 << setup.whole("awake-mis-lean.depth", Network.ceilLog2(3L * logN)),
            (int) setup.settings().whole("awake-mis-lean.head"),
            (int) setup.whole("awake-mis-lean.slots", (long) logN * logN),
            (int) setup.settings().whole("awake-mis-lean.tie-rounds")));
  }

  /** The batches that Awake-MIS has. */
  public static Batches batches(Setup setup) {
    long sizeBound = setup.network().sizeBound();
    int perGroup =
        (int) setup.whole("awake-mis.batches-per-group", Batches.provedPerGroup(sizeBound));
    return new Batches(sizeBound, setup.settings().number("awake-mis.group-factor"), perGroup);
  }

  private static AwakeMis awakeMis(Setup setup, TreeFamily.Constructor constructor) {
    Network network = setup.network();
    int bound =
        (int)
            setup.whole(
                "awake-mis.component-bound", Batches.provedComponentBound(network.sizeBound()));
    long idBound = setup.whole("awake-mis.id-bound", network.randomRange());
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

package dev.dormouse.experiment;

import dev.dormouse.algorithm.ldt.Construction;
import dev.dormouse.algorithm.ldt.RankedTree;
import dev.dormouse.algorithm.mis.AwakeMis;
import dev.dormouse.algorithm.mis.Batches;
import dev.dormouse.algorithm.mis.Ghaffari;
import dev.dormouse.algorithm.mis.LdtMis;
import dev.dormouse.algorithm.mis.LeanMis;
import dev.dormouse.algorithm.mis.LeanTimetable;
import dev.dormouse.algorithm.mis.Luby;
import dev.dormouse.algorithm.mis.NaiveGreedy;
import dev.dormouse.algorithm.mis.ParallelGreedy;
import dev.dormouse.algorithm.mis.SleepingMis;
import dev.dormouse.algorithm.mis.VtMis;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Spelling;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The bundled algorithms by name: how each is built from the settings, and how it is judged.
 * Internal.
 */
public final class Catalog {
  /** An algorithm. The fingerprint of a user's tells its versions apart; a bundled one has none. */
  record Entry(
      String summary, Function<Setup, Algorithm<?>> build, Judge judge, String fingerprint) {}

  private interface Constructor {
    Construction of(int componentBound, long idBound);
  }

  private static final Set<String> QUADRATIC = Set.of("ldt-mis", "ldt-mis-round", "naive-greedy");
  private static final int QUADRATIC_VERTICES = 2048;
  private static final Map<String, Entry> ALL = new LinkedHashMap<>();

  static {
    add(
        "awake-mis",
        "The paper's algorithm: O(log log n) awake rounds",
        setup -> awakeMis(setup, Construction::awake),
        Judges::greedy);
    add(
        "awake-mis-round",
        "The same in fewer rounds: O(log log n log* n) awake",
        setup -> awakeMis(setup, Construction::round),
        Judges::greedy);
    add(
        "awake-mis-averaged",
        "Awake-MIS under a few levels of sleeping-mis: O(1) awake on average too",
        setup -> SleepingMis.averaged(setup.network(), awakeMis(setup, Construction::awake)),
        Judges::greedy);
    add(
        "awake-mis-lean",
        "Our variant without the paper's constants: the fewest awake rounds in practice",
        Catalog::lean,
        Judges::greedyByPriority);
    add(
        "ldt-mis",
        "Greedy MIS in a random order, over a spanning tree",
        setup -> ldtMis(setup, Construction::awake),
        Judges::greedy);
    add(
        "ldt-mis-round",
        "The same on LDT-Construct-Round",
        setup -> ldtMis(setup, Construction::round),
        Judges::greedy);
    add(
        "vt-mis",
        "Greedy MIS in the order of the IDs: O(log I) awake",
        setup -> new VtMis(setup.network().idBound()),
        Judges::greedyById);
    add("luby", "Luby's algorithm: O(log n) rounds, all awake", setup -> new Luby(), Judges::mis);
    add(
        "parallel-greedy",
        "Luby's with one priority for good: the greedy MIS in O(log n) rounds",
        setup -> new ParallelGreedy(),
        Judges::greedyByPriority);
    add(
        "ghaffari",
        "Ghaffari's desire levels: O(log n) rounds",
        setup -> new Ghaffari(),
        Judges::mis);
    add(
        "sleeping-mis",
        "O(1) awake on average, O(log n) at worst, in about n^3 rounds",
        setup -> SleepingMis.full(setup.network()),
        Judges::greedyByPriority);
    add(
        "sleeping-mis-fast",
        "The same cut short by parallel greedy: polylogarithmic rounds",
        setup -> SleepingMis.fast(setup.network()),
        Judges::greedyByPriority);
    add(
        "naive-greedy",
        "Greedy MIS in the order of the IDs: O(I) awake",
        setup -> new NaiveGreedy(setup.network().idBound()),
        Judges::greedyById);
    add(
        "ldt-awake",
        "Not an MIS: a ranked spanning tree, O(log n) awake",
        setup -> new RankedTree(alone(setup, Construction::awake)),
        Judges.TREE);
    add(
        "ldt-round",
        "Not an MIS: the same in fewer rounds, O(log n log* I) awake",
        setup -> new RankedTree(alone(setup, Construction::round)),
        Judges.TREE);
  }

  private Catalog() {}

  private static void add(
      String name, String summary, Function<Setup, Algorithm<?>> build, Judge judge) {
    ALL.put(name, new Entry(summary, build, judge, ""));
  }

  /** Each algorithm's name, and a line about it. */
  public static Map<String, String> summaries() {
    Map<String, String> summaries = new LinkedHashMap<>();
    ALL.forEach((name, entry) -> summaries.put(name, entry.summary()));
    return summaries;
  }

  /** The names of those that find an MIS. */
  public static List<String> misAlgorithms() {
    return ALL.entrySet().stream()
        .filter(entry -> !entry.getValue().judge().equals(Judges.TREE))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Why an algorithm would take too long to emulate on a number of vertices, if it would. */
  static Optional<String> unsuited(String name, int vertices) {
    return QUADRATIC.contains(name) && vertices > QUADRATIC_VERTICES
        ? Optional.of("its cost grows as n squared, and n is over " + QUADRATIC_VERTICES)
        : Optional.empty();
  }

  /** The algorithm that the settings name: a bundled one, a source file or a class. */
  static Entry find(Settings settings) {
    String name = settings.text("algorithm");
    return Optional.ofNullable(ALL.get(name))
        .or(() -> UserAlgorithms.find(name, settings.text("classpath")))
        .orElseThrow(
            () ->
                new InputException(
                    "There is no algorithm "
                        + name
                        + ", and no such class on the --classpath. "
                        + Spelling.hint(name, ALL.keySet())));
  }

  /** A hash of the named algorithm's code if it is a user's, and else an empty text. */
  public static String fingerprint(Settings settings) {
    return find(settings).fingerprint();
  }

  /** The batches that Awake-MIS has on a number of vertices. */
  public static Batches batches(Settings settings, int vertices) {
    return batches(new Setup(settings, vertices));
  }

  private static Construction alone(Setup setup, Constructor constructor) {
    int bound = (int) setup.whole("ldt.component-bound", Math.max(1, setup.vertices()));
    return constructor.of(bound, setup.network().idBound());
  }

  private static LdtMis ldtMis(Setup setup, Constructor constructor) {
    return new LdtMis(alone(setup, constructor), setup.network().bitLimit());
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

  private static Batches batches(Setup setup) {
    long sizeBound = setup.network().sizeBound();
    int perGroup =
        (int) setup.whole("awake-mis.batches-per-group", Batches.provedPerGroup(sizeBound));
    return new Batches(sizeBound, setup.settings().number("awake-mis.group-factor"), perGroup);
  }

  private static AwakeMis awakeMis(Setup setup, Constructor constructor) {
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

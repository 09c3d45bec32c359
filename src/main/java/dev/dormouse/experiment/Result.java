package dev.dormouse.experiment;

import dev.dormouse.check.CheckReport;
import dev.dormouse.ending.Ending;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Delivery;
import dev.dormouse.engine.Execution;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.model.Network;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A run's verdict and its cost, as the engine counted it. */
public final class Result {
  private final Conditions conditions;
  private final Execution execution;
  private final CheckReport report;
  private final double seconds;
  private final Optional<Delivery> delivery;
  private final Map<String, Long> cluster;

  // Found when first asked for. Threads that race find the same.
  private @Nullable Energy energy;
  private @Nullable String digest;
  private @Nullable List<Claim.Judged> claims;
  private volatile @Nullable SortedMap<Long, Long> awakeCounts;

  Result(
      Conditions conditions,
      Execution execution,
      CheckReport report,
      double seconds,
      Optional<Delivery> delivery,
      Map<String, Long> cluster) {
    this.delivery = delivery;
    this.conditions = conditions;
    this.execution = execution;
    this.report = report;
    this.seconds = seconds;
    this.cluster = cluster;
  }

  /** The graph, and how it was read. */
  public LoadedGraph input() {
    return conditions.input();
  }

  /** The settings that repeat this run. */
  public Settings settings() {
    return conditions.settings();
  }

  /** The values that were used for the settings that may be {@code auto}. */
  public Map<String, Long> resolvedSettings() {
    return conditions.resolved();
  }

  /** What every node knew. */
  public Network network() {
    return conditions.job().network();
  }

  /** Whether no rule was broken and every check passed. */
  public boolean valid() {
    return report.failure().isEmpty();
  }

  /**
   * False if no node's output was judged: the run was cut short, or the algorithm has no checker.
   */
  public boolean outputChecked() {
    return report.outputChecked();
  }

  /** Whether the run is valid, and its output was checked. */
  public boolean verified() {
    return valid() && outputChecked();
  }

  /**
   * What seems wrong with the code of your own algorithm, such as a field whose content changed
   * during the run.
   */
  public List<String> warnings() {
    return report.warnings();
  }

  /** Why the run is not valid, with a witness. */
  public Optional<String> failure() {
    return report.failure().map(Failure::sentence);
  }

  /** Those of the setting {@code claims} that this run breaks. Only a valid run is held to them. */
  public List<String> brokenClaims() {
    return claims().stream()
        .filter(Claim.Judged::isBroken)
        .map(judged -> judged.claim().text())
        .toList();
  }

  /** The names of the checks that passed. */
  public List<String> checks() {
    return report.passed();
  }

  /** Further figures that the outputs show, such as {@code largestComponent}. */
  public Map<String, Long> facts() {
    return report.facts();
  }

  /** Those that need not be whole, such as {@code treeWeight}. */
  public Map<String, Double> realFacts() {
    return report.realFacts();
  }

  /**
   * The number of {@code crashed} vertices; and among the others, of the problem's {@code
   * conflicts} and what it leaves {@code uncovered}. For an MIS those are the edges with both ends
   * in the set, and the vertices with no member beside them. Empty if the run was cut short.
   */
  public Map<String, Long> damage() {
    return report.damage();
  }

  /**
   * Whether the output is wrong, with no rule broken, in a run that an injected fault did touch.
   */
  public boolean damagedByFaults() {
    return endingWithoutClaims().kind() == Kind.DAMAGED;
  }

  /** The size of the set, if the algorithm finds an MIS and every node finished. */
  public OptionalInt misSize() {
    return report.mis().map(set -> OptionalInt.of(set.cardinality())).orElse(OptionalInt.empty());
  }

  /** Whether a vertex is in the set. */
  public boolean inMis(int vertex) {
    return report.mis().filter(members -> members.get(vertex)).isPresent();
  }

  /** Every vertex's output, if every node finished. */
  public <T> List<T> outputs(Class<T> type) {
    if (!execution.finished() || execution.lacksOutputs()) {
      throw new IllegalStateException(
          "Not every node has an output. " + failure().orElse("Some have crashed."));
    }
    return execution.outputs(type);
  }

  /** The rounds in which a vertex was awake. */
  public long awakeRounds(int vertex) {
    return execution.tallies().get(vertex).get(Counter.AWAKE_ROUNDS);
  }

  /** The awake complexity: the most rounds in which any node was awake. */
  public long maxAwake() {
    return execution.max(Counter.AWAKE_ROUNDS);
  }

  /** The node-averaged awake complexity. */
  public double meanAwake() {
    return execution.mean(Counter.AWAKE_ROUNDS);
  }

  /** The algorithm's deterministic bound on {@link #maxAwake}, if it has one. */
  public OptionalLong awakeBound() {
    return conditions.job().algorithm().awakeBound();
  }

  /**
   * The round complexity: the last round in which anyone was awake. A repeated round counts once.
   */
  public long rounds() {
    return execution.max(Counter.LAST_ROUND);
  }

  /** The messages sent, counted once for each port. */
  public long sent() {
    return execution.sum(Counter.SENT);
  }

  /** The messages that reached an awake node. */
  public long delivered() {
    return execution.sum(Counter.DELIVERED);
  }

  /** The lost messages that a link dropped. */
  public long dropped() {
    return execution.sum(Counter.DROPPED);
  }

  /** The lost messages that collided. */
  public long collided() {
    return execution.sum(Counter.COLLIDED);
  }

  /**
   * The messages that were not heard: those to nodes that slept or had finished, and those two
   * kinds.
   */
  public long lost() {
    return execution.sum(Counter.LOST);
  }

  /** The bits of all messages sent. */
  public long bits() {
    return execution.sum(Counter.SENT_BITS);
  }

  /** The bits of the largest message. */
  public long maxBits() {
    return execution.max(Counter.MAX_BITS);
  }

  /** The energy that the nodes would spend, on the radio that the settings name. */
  public Energy energy() {
    if (energy == null) {
      energy = Energy.of(conditions.radio(), execution, repeats());
    }
    return energy;
  }

  /** Each vertex's energy in joules. */
  public IntToDoubleFunction joules() {
    long rounds = rounds();
    return vertex ->
        Energy.of(conditions.radio(), execution.tallies().get(vertex), rounds, repeats()).total();
  }

  private int repeats() {
    return conditions.job().environment().repeats();
  }

  /** How long the batteries last, if {@code battery.every} is set. */
  public Optional<Battery> battery() {
    return Batteries.period(settings()).flatMap(every -> Batteries.of(this));
  }

  /** A hash of every vertex's output and counters. It is the same on every engine. */
  public String digest() {
    if (digest == null) {
      digest = execution.digest();
    }
    return digest;
  }

  /** The time of the emulation, with spawning and shutdown, without reading and checking. */
  public double seconds() {
    return seconds;
  }

  /**
   * How the actors passed their messages: {@code direct} or {@code bundled}. The sequential engine
   * has none.
   */
  public Optional<String> delivery() {
    return delivery.map(Delivery::toString);
  }

  /**
   * After a run on workers: {@code workers}, {@code attempts}, {@code cutEdges} and {@code
   * bytesSent}.
   */
  public Map<String, Long> cluster() {
    return cluster;
  }

  /**
   * The number of vertices for each number of awake rounds.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public SortedMap<Long, Long> awakeCounts() {
    SortedMap<Long, Long> counts = awakeCounts;
    if (counts == null) {
      counts = execution.histogram(Counter.AWAKE_ROUNDS);
      awakeCounts = counts;
    }
    return counts;
  }

  /**
   * The raw counters.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public Execution execution() {
    return execution;
  }

  /**
   * What the checks found.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public CheckReport report() {
    return report;
  }

  /**
   * How the run ended.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public Ending ending() {
    for (Claim.Judged judged : claims()) {
      if (judged.isBroken()) {
        return Failure.of(Kind.OVER_BUDGET, judged.toString());
      }
    }
    return endingWithoutClaims();
  }

  /**
   * The same, had nothing been claimed.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public Ending endingWithoutClaims() {
    boolean excused =
        execution.finished() && execution.faultsStruck() && !report.failsWithoutFaults();
    return report
        .failure()
        .<Ending>map(failure -> excused ? failure.as(Kind.DAMAGED) : failure)
        .orElse(new Ending.Passed(outputChecked()));
  }

  /**
   * The claims that could be judged.
   *
   * <p>Not public API.
   *
   * @hidden
   */
  public List<Claim.Judged> claims() {
    if (claims == null) {
      claims = Claim.judgeAll(this);
    }
    return claims;
  }

  /**
   * What ran the nodes, such as "Python 3.11", unless that was the JVM. The digest is promised only
   * for that version.
   */
  public Optional<String> runtime() {
    return conditions.job().runtime();
  }
}

package dev.dormouse.study.life;

import dev.dormouse.engine.Counter;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.RadioNote;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Row;
import dev.dormouse.study.RunStatus;
import dev.dormouse.study.Runner;
import dev.dormouse.study.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One network's life under one algorithm and seed, played period by period. It ends when half the
 * nodes have died. Internal.
 */
public final class Life {
  /** The baseline's name: a head stays until it dies, and only the uncovered nodes elect. */
  public static final String FIXED = "fixed";

  private static final double ALIVE = Double.POSITIVE_INFINITY;

  private final Graph graph;
  private final Duty duty;
  private final String algorithm;
  private final Elections elections;
  private final double[] joules;

  /** The second at which each node died. */
  private final double[] deaths;

  private final BitSet heads = new BitSet();
  private final long[] periodsAsHead;
  private final Timeline timeline = new Timeline();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<RadioNote> radioNotes = EnumSet.noneOf(RadioNote.class);
  private long periods;
  private long electionsHeld;
  private long damagedElections;
  private long electionWork;
  private double electionJoules;
  private double dutyJoules;
  private Optional<String> failure = Optional.empty();

  Life(Runner runner, Task task, Duty duty) {
    this.duty = duty;
    algorithm = task.of().algorithm();
    Settings settings =
        algorithm.equals(FIXED)
            ? Keys.ALGORITHM.set(task.settings(), LifeStudy.BRISK)
            : task.settings();
    LoadedGraph input = runner.graph(task.of().graph(), settings);
    graph = input.graph();
    elections = new Elections(runner, input, settings);
    joules =
        DoubleStream.of(Charges.of(graph, note -> {}))
            .map(share -> share * duty.joules())
            .toArray();
    deaths = DoubleStream.of(joules).map(left -> left > 0 ? ALIVE : 0).toArray();
    periodsAsHead = new long[joules.length];
  }

  private IntStream live() {
    return IntStream.range(0, joules.length).filter(vertex -> deaths[vertex] == ALIVE);
  }

  boolean isOver() {
    return failure.isPresent() || live().count() <= joules.length / 2;
  }

  /** Plays an election and the duty after it. */
  void playPeriod() {
    double start = periods++ * duty.seconds();
    int[] live = live().toArray();
    double[] onDuty = new double[joules.length];
    Arrays.fill(onDuty, start);
    double spent = electionJoules + dutyJoules;
    double elected = elect(start, onDuty);
    double end = start + duty.seconds();
    for (int vertex : live) {
      periodsAsHead[vertex] += heads.get(vertex) ? 1 : 0;
      double empty = onDuty[vertex] + joules[vertex] / watts(vertex);
      deaths[vertex] = Math.min(deaths[vertex], empty <= end ? empty : ALIVE);
    }
    end = isOver() ? Math.min(end, secondOfDeath(2)) : end;
    serve(live, onDuty, elected, end);
    if (electionJoules + dutyJoules == spent && !isOver()) {
      throw new InputException(
          "Under "
              + algorithm
              + " no node spends any energy, so the network never dies. Give a --head-power and a --member-power above 0.");
    }
  }

  private double watts(int vertex) {
    return heads.get(vertex) ? duty.headWatts() : duty.memberWatts();
  }

  /** Returns the second at which the election ends, which is also when its voters go on duty. */
  private double elect(double start, double[] onDuty) {
    int[] voters =
        live().filter(vertex -> !algorithm.equals(FIXED) || headedUntil(vertex) != ALIVE).toArray();
    if (voters.length == 0) {
      return start;
    }
    Result result = elections.hold(voters, vertex -> joules[vertex] / duty.joules());
    record(result);
    double seconds = result.energy().seconds();
    IntToDoubleFunction cost = result.joules();
    for (int i = 0; i < voters.length; i++) {
      int vertex = voters[i];
      double asked = cost.applyAsDouble(i);
      if (asked >= joules[vertex]) {
        deaths[vertex] = start + seconds * joules[vertex] / asked;
      }
      electionJoules += Math.min(asked, joules[vertex]);
      joules[vertex] -= Math.min(asked, joules[vertex]);
      heads.set(vertex, result.inMis(i) && deaths[vertex] == ALIVE);
      onDuty[vertex] = start + seconds;
    }
    return start + seconds;
  }

  /**
   * An election that lost messages have spoilt stands as it came out. Any other fault ends the
   * life.
   */
  private void record(Result result) {
    electionsHeld++;
    electionWork += result.execution().sum(Counter.AWAKE_ROUNDS) + result.sent();
    warnings.addAll(result.warnings());
    radioNotes.addAll(RadioNote.of(result));
    if (result.damagedByFaults()) {
      damagedElections++;
    } else if (!result.valid()) {
      failure =
          Optional.of(
              "The election of period " + periods + " failed. " + result.failure().orElseThrow());
    }
    if (failure.isEmpty() && result.energy().seconds() > duty.seconds()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "An election under %s takes %,.2f s, which overruns the period of %,.2f s. Give a longer --every, or another algorithm.",
              algorithm,
              result.energy().seconds(),
              duty.seconds()));
    }
  }

  /** Until when a vertex, or a neighbour, is a live head. */
  private double headedUntil(int vertex) {
    double until = heads.get(vertex) ? deaths[vertex] : 0;
    for (int port = 0; port < graph.degree(vertex) && until != ALIVE; port++) {
      int other = graph.neighbour(vertex, port);
      until = heads.get(other) ? Math.max(until, deaths[other]) : until;
    }
    return until;
  }

  /**
   * Charges the nodes for their duty up to an end, and measures the coverage from the election's
   * end on.
   */
  private void serve(int[] live, double[] onDuty, double elected, double end) {
    double liveSeconds = 0;
    double coveredSeconds = 0;
    for (int vertex : live) {
      double until = Math.min(end, deaths[vertex]);
      double spent = Math.min(joules[vertex], watts(vertex) * Math.max(0, until - onDuty[vertex]));
      joules[vertex] -= spent;
      dutyJoules += spent;
      liveSeconds += Math.max(0, until - elected);
      coveredSeconds += Math.max(0, Math.min(until, headedUntil(vertex)) - elected);
    }
    IntStream.of(live)
        .filter(vertex -> deaths[vertex] > end)
        .forEach(vertex -> deaths[vertex] = ALIVE);
    timeline.add(new Timeline.Span(end, Math.max(0, end - elected), liveSeconds, coveredSeconds));
  }

  /** When one in so many nodes had died, and at least one. */
  double secondOfDeath(int oneIn) {
    return DoubleStream.of(deaths)
        .sorted()
        .skip((deaths.length - 1) / oneIn)
        .findFirst()
        .orElseThrow();
  }

  double electionShare() {
    return electionJoules / (electionJoules + dutyJoules);
  }

  double electionJoules() {
    return electionJoules;
  }

  double damagedShare() {
    return (double) damagedElections / electionsHeld;
  }

  /** The awake rounds and the messages of all elections so far. */
  long electionWork() {
    return electionWork;
  }

  /** The algorithm that holds the elections. */
  public String algorithm() {
    return algorithm;
  }

  /** The periods so far. */
  public long periods() {
    return periods;
  }

  /** What a study keeps of it. A life that failed has no figures. */
  Row row(Task task) {
    Map<Measure, Number> figures = new HashMap<>();
    if (failure.isEmpty()) {
      Stream.of(LifeMetric.values()).forEach(metric -> figures.put(metric, metric.of(this)));
    }
    return new Row(
        task,
        failure.isPresent() ? RunStatus.FAILED : RunStatus.VERIFIED,
        failure.orElse(""),
        "",
        "",
        figures,
        radioNotes.stream().map(RadioNote::toString).toList(),
        List.copyOf(warnings));
  }

  /** The day on which a vertex died, unless it outlived the first half. */
  public Optional<Double> deathDay(int vertex) {
    return deaths[vertex] == ALIVE ? Optional.empty() : Optional.of(deaths[vertex] / Batteries.DAY);
  }

  /** The periods in which a vertex was a head. */
  public long periodsAsHead(int vertex) {
    return periodsAsHead[vertex];
  }

  /** How many nodes were live and covered when. */
  public Timeline timeline() {
    return timeline;
  }
}

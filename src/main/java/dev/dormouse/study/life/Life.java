package dev.dormouse.study.life;

import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.study.Runner;
import dev.dormouse.study.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One network's life under one algorithm and seed, played period by period. It ends when half the
 * battery nodes have died. Internal.
 */
public final class Life {
  /**
   * The baseline's name: the mains nodes are heads, a head stays until it dies, and only the
   * uncovered nodes elect.
   */
  public static final String FIXED = "fixed";

  private static final double ALIVE = Double.POSITIVE_INFINITY;

  private final Task task;
  private final Graph graph;
  private final Duty duty;
  private final Supply supply;
  private final Elections elections;
  private final int[] batteries;

  /** What each node has left. For a mains node, that is infinite. */
  private final double[] joules;

  /** The second at which each node died. */
  private final double[] deaths;

  /** The second until which each node has a path to a gateway, given those deaths. */
  private double[] connectedUntil;

  private final BitSet heads = new BitSet();
  private final long[] periodsAsHead;
  private final long[] lastAsHead;
  private final Map<String, IntToDoubleFunction> inputs = new LinkedHashMap<>();
  private final Timeline timeline;
  private long periods;
  private double electionJoules;
  private double dutyJoules;

  Life(Runner runner, Task task, Duty duty) {
    this.task = task;
    this.duty = duty;
    Settings settings =
        algorithm().equals(FIXED)
            ? Keys.ALGORITHM.set(task.settings(), LifeStudy.BRISK)
            : task.settings();
    LoadedGraph input = runner.graph(task.studyCase().graph(), settings);
    graph = Graphs.seeded(input.graph(), task.seed());
    supply = new Supply(graph, settings);
    elections = new Elections(runner, input, settings);
    batteries =
        IntStream.range(0, graph.vertices()).filter(vertex -> !supply.isMains(vertex)).toArray();
    double[] charges = Charges.of(graph, note -> {});
    joules = new double[charges.length];
    Arrays.setAll(
        joules,
        vertex ->
            supply.isMains(vertex) ? Double.POSITIVE_INFINITY : charges[vertex] * duty.joules());
    deaths = DoubleStream.of(joules).map(left -> left > 0 ? ALIVE : 0).toArray();
    connectedUntil = supply.connectedUntil(graph, deaths);
    periodsAsHead = new long[joules.length];
    lastAsHead = new long[joules.length];
    timeline = new Timeline(joules.length);
    chooseInputs();
    if (algorithm().equals(FIXED)) {
      live().filter(supply::isMains).forEach(heads::set);
    }
  }

  /** A column of the user's own inputs is kept, unless a flag has named the mains nodes. */
  private void chooseInputs() {
    inputs.put("period", vertex -> (double) periods);
    inputs.put("last-head", vertex -> (double) lastAsHead[vertex]);
    inputs.put(Charges.MAINS, vertex -> supply.isMains(vertex) ? 1 : 0);
    inputs
        .keySet()
        .removeIf(
            name ->
                graph.inputNames().contains(name)
                    && !(name.equals(Charges.MAINS) && supply.mains() > 0));
    inputs.put(Charges.NAME, vertex -> Math.min(1, joules[vertex] / duty.joules()));
  }

  private IntStream live() {
    return IntStream.range(0, joules.length).filter(vertex -> deaths[vertex] == ALIVE);
  }

  boolean isOver() {
    return elections.failure().isPresent()
        || live().count() - supply.mains() <= batteries.length / 2;
  }

  /** Plays an election and the duty after it. */
  void playPeriod() {
    double start = periods++ * duty.seconds();
    int[] live = live().toArray();
    double[] onDuty = new double[joules.length];
    Arrays.fill(onDuty, start);
    double spent = electionJoules + dutyJoules;
    double elected = elect(start, onDuty);
    double[] watts = watts();
    double end = start + duty.seconds();
    for (int vertex : live) {
      if (heads.get(vertex)) {
        periodsAsHead[vertex]++;
        lastAsHead[vertex] = periods;
      }
      double empty = onDuty[vertex] + joules[vertex] / watts[vertex];
      deaths[vertex] = Math.min(deaths[vertex], empty <= end ? empty : ALIVE);
    }
    end = isOver() ? Math.min(end, secondOfDeath(2)) : end;
    drain(live, watts, onDuty, end);
    if (live().count() < live.length) {
      connectedUntil = supply.connectedUntil(graph, deaths);
    }
    timeline.add(start, measure(live, elected, end));
    if (electionJoules + dutyJoules == spent && !isOver()) {
      throw new InputException(
          "Under "
              + algorithm()
              + " no battery is drawn on, so the network never dies."
              + " Give a --head-power and a --member-power above 0.");
    }
  }

  /** What each node draws in this period. A member stays with its head until the next election. */
  private double[] watts() {
    double[] watts = new double[joules.length];
    Arrays.setAll(watts, vertex -> heads.get(vertex) ? duty.headWatts() : duty.memberWatts());
    if (duty.wattsPerMember() > 0) {
      live()
          .filter(vertex -> !heads.get(vertex))
          .map(
              member ->
                  Graphs.bestNeighbour(
                      graph, member, other -> heads.get(other) && deaths[other] == ALIVE))
          .filter(head -> head >= 0)
          .forEach(head -> watts[head] += duty.wattsPerMember());
    }
    return watts;
  }

  /** Returns the second at which the election ends, which is also when its voters go on duty. */
  private double elect(double start, double[] onDuty) {
    int[] voters =
        live()
            .filter(vertex -> !algorithm().equals(FIXED) || headedUntil(vertex) != ALIVE)
            .toArray();
    if (voters.length == 0) {
      return start;
    }
    Result result = elections.hold(voters, inputs);
    double seconds = result.energy().seconds();
    if (elections.failure().isEmpty() && seconds > duty.seconds()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "An election under %s takes %,.2f s, which overruns the period of %,.2f s."
                  + " Give a longer --every, or another algorithm.",
              algorithm(),
              seconds,
              duty.seconds()));
    }
    IntToDoubleFunction cost = result.joules();
    for (int i = 0; i < voters.length; i++) {
      int vertex = voters[i];
      double asked = cost.applyAsDouble(i);
      if (asked >= joules[vertex]) {
        deaths[vertex] = start + seconds * joules[vertex] / asked;
      }
      electionJoules += draw(vertex, asked);
      heads.set(vertex, Elections.isHead(result, i) && deaths[vertex] == ALIVE);
      onDuty[vertex] = start + seconds;
    }
    return start + seconds;
  }

  /** Takes some energy from a node's battery, and returns how much that gave. */
  private double draw(int vertex, double asked) {
    double given = supply.isMains(vertex) ? 0 : Math.min(asked, joules[vertex]);
    joules[vertex] -= given;
    return given;
  }

  /** Charges the nodes for their duty up to an end. Those that would die after it live. */
  private void drain(int[] live, double[] watts, double[] onDuty, double end) {
    for (int vertex : live) {
      dutyJoules +=
          draw(vertex, watts[vertex] * Math.max(0, Math.min(end, deaths[vertex]) - onDuty[vertex]));
      deaths[vertex] = deaths[vertex] > end ? ALIVE : deaths[vertex];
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

  private double servedUntil(int vertex) {
    return Math.min(connectedUntil[vertex], headedUntil(vertex));
  }

  /** How long the nodes were live, covered and served, from an election's end to a period's. */
  private Timeline.Span measure(int[] live, double elected, double end) {
    DoubleUnaryOperator seconds = until -> Math.max(0, Math.min(end, until) - elected);
    double liveSeconds = 0;
    double coveredSeconds = 0;
    double servedSeconds = 0;
    for (int vertex : live) {
      if (!supply.isMains(vertex)) {
        liveSeconds += seconds.applyAsDouble(deaths[vertex]);
        coveredSeconds += seconds.applyAsDouble(Math.min(deaths[vertex], headedUntil(vertex)));
      }
      servedSeconds += seconds.applyAsDouble(servedUntil(vertex));
    }
    return new Timeline.Span(
        end, seconds.applyAsDouble(end), liveSeconds, coveredSeconds, servedSeconds);
  }

  /** When one in so many battery nodes had died, and at least one. */
  double secondOfDeath(int oneIn) {
    return IntStream.of(batteries)
        .mapToDouble(vertex -> deaths[vertex])
        .sorted()
        .skip((batteries.length - 1) / oneIn)
        .findFirst()
        .orElseThrow();
  }

  double electionShare() {
    return electionJoules / (electionJoules + dutyJoules);
  }

  double electionJoules() {
    return electionJoules;
  }

  Elections elections() {
    return elections;
  }

  /** The algorithm that holds the elections. */
  public String algorithm() {
    return task.studyCase().algorithm();
  }

  /** The periods so far. */
  public long periods() {
    return periods;
  }

  /**
   * The battery nodes that died within a period of the first. Heads that began together die within
   * moments of each other. A node that was always cut off is left out, as the mains cannot help it.
   */
  IntStream firstToDie() {
    BitSet cutOff = supply.cutOff(graph);
    int[] reached = IntStream.of(batteries).filter(vertex -> !cutOff.get(vertex)).toArray();
    double first = IntStream.of(reached).mapToDouble(vertex -> deaths[vertex]).min().orElse(ALIVE);
    return IntStream.of(reached).filter(vertex -> deaths[vertex] - first < duty.seconds());
  }

  Graph graph() {
    return graph;
  }

  /** The day on which a vertex died, unless it outlived the first half. */
  public Optional<Double> deathDay(int vertex) {
    return deaths[vertex] == ALIVE ? Optional.empty() : Optional.of(deaths[vertex] / Batteries.DAY);
  }

  /** The periods in which a vertex was a head. */
  public long periodsAsHead(int vertex) {
    return periodsAsHead[vertex];
  }

  /** How many nodes are served now. */
  public long served() {
    return live().filter(vertex -> servedUntil(vertex) == ALIVE).count();
  }

  /** How many nodes were live, covered and served when. */
  public Timeline timeline() {
    return timeline;
  }
}

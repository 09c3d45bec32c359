package dev.dormouse.run;

import static java.util.stream.Collectors.joining;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.check.CheckReport;
import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Violation;
import dev.dormouse.experiment.Conditions;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Lifetime;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.problem.FinishedRun;
import dev.dormouse.problem.GaveUp;
import dev.dormouse.problem.Problems;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One checked run, ready to start. Internal. */
public final class Run {
  private static final int VERTICES_NAMED = 10;

  /** More awake rounds than this, over all nodes, take hours. */
  private static final double MOST_WORK = 1e10;

  private final Description description;
  private final Setup setup;
  private final Job job;
  private final Conditions conditions;

  /** A run of the algorithm that the settings name. All bad input is refused here. */
  public Run(LoadedGraph input, Settings settings) {
    this(input, settings, Catalog.find(settings), Radio.load(Keys.RADIO.in(settings)));
  }

  Run(LoadedGraph input, Settings settings, Description description, Radio radio) {
    this.description = description;
    setup = new Setup(settings, input.graph());
    job = Jobs.of(setup, description, new BitSet());
    Limits.checkHeap(Engines.heapNeeded(settings, input.graph()), "This run");
    if (Keys.ROUND_LIMIT.in(settings).isEmpty() && Keys.AWAKE_LIMIT.in(settings).isEmpty()) {
      description
          .tooSlow(input.graph(), setup, MOST_WORK)
          .ifPresent(
              why -> {
                throw new InputException(
                    description.name()
                        + " would take hours or more here: "
                        + why
                        + ". To run it all the same, give --max-rounds, or --set limits.awake-rounds=none.");
              });
    }
    Lifetime.check(settings, radio);
    conditions =
        new Conditions(
            wired(input, settings, setup.notes()),
            settings,
            setup.resolved(),
            job,
            radio,
            description.warnings());
  }

  /**
   * The graph itself has the run's ports and weights, so that engines, checkers and traces all
   * agree on them.
   */
  private static LoadedGraph wired(LoadedGraph input, Settings settings, List<String> notes) {
    Graph graph = Graphs.seeded(input.graph(), settings.seed());
    return Loading.changed(
        input,
        Keys.PORT_ORDER.in(settings).equals("input")
            ? graph
            : Graphs.shuffled(graph, settings.seed()),
        notes);
  }

  /** What seems wrong with a user's code. */
  public List<String> warnings() {
    return conditions.warnings();
  }

  /** The graph. */
  public LoadedGraph input() {
    return conditions.input();
  }

  /** Runs on an engine of its own. */
  public Result alone(Progress progress) {
    try (Engine engine = Engines.open(conditions.settings(), progress::notice)) {
      return on(engine, progress);
    }
  }

  /** Runs on an engine. */
  public Result on(Engine engine, Progress progress) {
    return on(engine, progress, new BitSet());
  }

  /** Runs on an engine, and tells the listener of the events of some vertices. */
  public Result on(Engine engine, Progress progress, BitSet traced) {
    Job planned = traced.isEmpty() ? job : Jobs.of(setup, description, traced);
    IntToLongFunction ids = job.algorithm().needsIds() ? GivenIds.draw(setup) : vertex -> 0;
    engine.prepare(planned);
    long start = System.nanoTime();
    Supervisor supervisor = new Supervisor(input().graph(), progress);
    Execution execution =
        supervisor.run(
            planned,
            () ->
                engine.run(
                    input().graph(),
                    new GraphData(input().graph(), ids, description, job.medium()),
                    planned,
                    supervisor));
    double seconds = (System.nanoTime() - start) / 1e9;
    return conditions.result(
        execution,
        check(input().graph(), ids, execution),
        seconds,
        engine.delivery(input().graph()),
        engine.statistics());
  }

  private CheckReport check(Graph graph, IntToLongFunction ids, Execution execution) {
    if (execution.violation().isPresent()) {
      Violation broken = execution.violation().get();
      return new CheckReport()
          .fail(
              "Vertex %s broke a rule in round %s: %s%s"
                  .formatted(
                      graph.id(broken.vertex()),
                      broken.round(),
                      broken.rule(),
                      broken.rule().endsWith("?") ? "" : "."));
    }
    int[] running = execution.unfinished();
    if (running.length > 0) {
      String names =
          IntStream.of(running).limit(VERTICES_NAMED).mapToObj(graph::id).collect(joining(", "));
      return new CheckReport()
          .fail(
              "The round limit (%s) stopped %s vertices that were still running: %s%s."
                  .formatted(
                      limit(execution, running[0]),
                      running.length,
                      names,
                      running.length > VERTICES_NAMED ? " and more" : ""));
    }
    FinishedRun run =
        new FinishedRun(graph, ids, execution, job.medium().isFaulty(), setup.componentBound());
    CheckReport report =
        description
            .problem()
            .apply(setup)
            .or(() -> Problems.guess(job.algorithm(), run))
            .map(problem -> problem.check(run))
            .orElseGet(CheckReport::new);
    execution.marks().forEach(report::fact);
    report.damage("crashed", execution.having(Counter.CRASHED_IN).count());
    GaveUp.withoutOutput(run, report);
    job.algorithm()
        .awakeBound()
        .ifPresent(
            bound -> report.checkCost("awake bound", () -> overBound(graph, execution, bound)));
    return report;
  }

  private String limit(Execution execution, int stopped) {
    return execution.tallies().get(stopped).get(Counter.AWAKE_ROUNDS) == job.awakeLimit()
        ? "limits.awake-rounds=" + job.awakeLimit()
        : "limits.rounds=" + job.roundLimit();
  }

  private static Optional<String> overBound(Graph graph, Execution execution, long bound) {
    return IntStream.range(0, graph.vertices())
        .filter(vertex -> execution.tallies().get(vertex).get(Counter.AWAKE_ROUNDS) > bound)
        .mapToObj(
            vertex ->
                "Vertex "
                    + graph.id(vertex)
                    + " was awake for more than the bound of "
                    + bound
                    + " rounds.")
        .findFirst();
  }
}

package dev.dormouse.run;

import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.check.Checker;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Conditions;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;

/** One checked run, ready to start. Internal. */
public final class Run {

  /** More awake rounds than this, over all nodes, take hours. */
  private static final double MOST_WORK = 1e10;

  private final Description description;
  private final Graph graph;
  private final Setup setup;
  private final Job job;
  private final Conditions conditions;

  /** Makes the checker for a job, if one was given. */
  private final Function<Job, Optional<Checker<?>>> checker;

  Run(
      LoadedGraph input,
      Settings settings,
      Description description,
      Radio radio,
      Function<Job, Optional<Checker<?>>> checker) {
    this.checker = checker;
    if (Keys.STRICT.in(settings) && settings.onWorkers() && description.userCode().isPresent()) {
      throw new InputException(
          "--strict cannot see the state that nodes share on workers. Run it in one JVM.");
    }
    this.description = description;
    graph = input.graph();
    setup = new Setup(settings, graph);
    job = newJob(new BitSet());
    Limits.checkHeap(Engines.heapNeeded(settings, graph), "This run");
    if (Keys.ROUND_LIMIT.in(settings).isEmpty() && Keys.AWAKE_LIMIT.in(settings).isEmpty()) {
      description
          .tooSlow(graph, setup, MOST_WORK)
          .ifPresent(
              why -> {
                throw new InputException(
                    description.name()
                        + " would take hours or more here: "
                        + why
                        + ". To run it all the same, give --max-rounds, or --set limits.awake-rounds=none.");
              });
    }
    Batteries.check(settings, radio);
    conditions = new Conditions(wired(input, settings), settings, setup.resolved(), job, radio);
  }

  private Job newJob(BitSet traced) {
    Supervisor supervisor = supervisor(Progress.NONE);
    return supervisor.run(
        () -> {
          supervisor.begin("Constructing the algorithm");
          return Jobs.of(setup, description, traced);
        });
  }

  private Supervisor supervisor(Progress listener) {
    // Honest checks take longer on a large graph.
    Duration limit =
        Duration.ofMillis(
            Keys.TURN_TIME.in(setup.settings()).toMillis() * (1 + setup.vertices() / 100_000));
    return new Supervisor(graph, description.userCode().map(code -> limit), listener);
  }

  /**
   * The graph itself has the run's ports and weights, so that engines, checkers and traces all
   * agree on them.
   */
  private LoadedGraph wired(LoadedGraph input, Settings settings) {
    List<String> notes = new ArrayList<>(setup.notes());
    Graph seeded = description.withCharges(Graphs.seeded(graph, settings.seed()), notes::add);
    return Loading.changed(
        input,
        Keys.PORT_ORDER.in(settings).equals("input")
            ? seeded
            : Graphs.shuffled(seeded, settings.seed()),
        notes);
  }

  /** What seems wrong with a user's code before it has run. */
  public List<String> warnings() {
    return description.warnings();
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
    Job planned = traced.isEmpty() ? job : newJob(traced);
    Supervisor supervisor = supervisor(progress);
    return supervisor.run(() -> play(engine, planned, supervisor));
  }

  private Result play(Engine engine, Job planned, Supervisor supervisor) {
    Graph wired = input().graph();
    supervisor.begin("Initializing the algorithm's classes");
    Judge judge = new Judge(description, setup, planned, checker.apply(planned));
    IntToLongFunction ids = planned.algorithm().needsIds() ? GivenIds.draw(setup) : vertex -> 0;
    supervisor.beginNodes(planned);
    engine.prepare(planned);
    long start = System.nanoTime();
    Execution execution =
        engine.run(
            wired,
            new GraphInputs(wired, ids, description, planned.environment()),
            planned,
            supervisor);
    double seconds = (System.nanoTime() - start) / 1e9;
    supervisor.begin("Checking the output");
    return conditions.result(
        execution,
        judge.check(wired, ids, execution),
        seconds,
        engine.delivery(wired),
        engine.statistics());
  }
}

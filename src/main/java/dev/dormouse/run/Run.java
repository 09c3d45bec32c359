package dev.dormouse.run;

import dev.dormouse.catalog.Catalog;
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
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;

/** One checked run, ready to start. Internal. */
public final class Run {

  /** More awake rounds than this, over all nodes, take hours. */
  private static final double MOST_WORK = 1e10;

  private final Description description;
  private final Setup setup;
  private final Job job;
  private final Conditions conditions;
  private final Optional<Checker<?>> checker;

  /** A run of the algorithm that the settings name. All bad input is refused here. */
  public Run(LoadedGraph input, Settings settings) {
    this(
        input,
        settings,
        Catalog.find(settings),
        Radio.load(Keys.RADIO.in(settings)),
        Optional.empty());
  }

  Run(
      LoadedGraph input,
      Settings settings,
      Description description,
      Radio radio,
      Optional<Checker<?>> checker) {
    this.checker = checker;
    if (Keys.STRICT.in(settings) && settings.onWorkers() && description.userCode().isPresent()) {
      throw new InputException(
          "--strict cannot see the state that nodes share on workers. Run it in one JVM.");
    }
    this.description = description;
    setup = new Setup(settings, input.graph());
    job = newJob(new BitSet());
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
    Batteries.check(settings, radio);
    conditions = new Conditions(wired(input, settings), settings, setup.resolved(), job, radio);
  }

  private Job newJob(BitSet traced) {
    return patiently("Constructing the algorithm", () -> Jobs.of(setup, description, traced));
  }

  /** A user's constructor, initializer or checker may never end. */
  private <T> T patiently(String what, Supplier<T> work) {
    // Honest checks take longer on a large graph.
    Duration limit =
        Keys.TURN_TIME.in(setup.settings()).multipliedBy(1 + setup.vertices() / 100_000);
    return description.userCode().isEmpty() ? work.get() : Supervisor.within(limit, what, work);
  }

  /**
   * The graph itself has the run's ports and weights, so that engines, checkers and traces all
   * agree on them.
   */
  private LoadedGraph wired(LoadedGraph input, Settings settings) {
    List<String> notes = new ArrayList<>(setup.notes());
    Graph graph =
        description.withCharges(Graphs.seeded(input.graph(), settings.seed()), notes::add);
    return Loading.changed(
        input,
        Keys.PORT_ORDER.in(settings).equals("input")
            ? graph
            : Graphs.shuffled(graph, settings.seed()),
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
    Judge judge =
        patiently(
            "Initializing the algorithm's classes",
            () -> new Judge(description, setup, planned, checker));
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
                    new GraphInputs(input().graph(), ids, description, job.environment()),
                    planned,
                    supervisor));
    double seconds = (System.nanoTime() - start) / 1e9;
    return conditions.result(
        execution,
        patiently("Checking the output", () -> judge.check(input().graph(), ids, execution)),
        seconds,
        engine.delivery(input().graph()),
        engine.statistics());
  }
}

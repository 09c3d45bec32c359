package dev.dormouse.run;

import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.check.Checker;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Tie;
import dev.dormouse.engine.sequential.SequentialEngine;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Conditions;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.experiment.TieRequest;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;
import dev.dormouse.model.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** One checked run, ready to start. Internal. */
public final class Run {

  /** More awake rounds than this, over all nodes, take hours. */
  private static final double MOST_WORK = 1e10;

  private final Description description;
  private final Graph graph;
  private final Setup setup;
  private final Job job;
  private final Optional<ForcedTie> tie;
  private final Conditions conditions;
  private final AtomicBoolean played = new AtomicBoolean();

  private final Runs maker;
  private final Patience patience;

  Run(LoadedGraph input, Settings settings, Description description, Runs maker) {
    this.maker = maker;
    Radio radio = maker.radio(settings);
    if (Keys.STRICT.in(settings) && settings.onWorkers() && description.userCode().isPresent()) {
      throw new InputException(
          "--strict cannot see the state that nodes share on workers. Run it in one JVM.");
    }
    this.description = description;
    graph = input.graph();
    setup = new Setup(settings, graph);
    patience = Patience.on(graph, maker.turnTime(settings));
    Job untied = newJob(new BitSet(), Tie.NONE);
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
    LoadedGraph wired = wired(input, settings, untied.algorithm().needsIds());
    Optional<TieRequest> request = Keys.TIE.in(settings);
    tie =
        request.flatMap(
            asked ->
                ForcedTie.rehearse(
                    asked,
                    graph,
                    (watching, listener) -> rehearse(wired.graph(), watching, listener)));
    job = tie.isEmpty() ? untied : newJob(new BitSet(), tie.get().forEngines());
    conditions =
        new Conditions(
            request.isEmpty() ? wired : Loading.changed(wired, wired.graph(), List.of(noteOnTie())),
            settings,
            setup.resolved(),
            job,
            radio);
  }

  private void rehearse(Graph wired, Tie watching, Progress listener) {
    Job rehearsal = newJob(new BitSet(), watching);
    Supervisor supervisor = supervisor(listener);
    supervisor.run(() -> execute(new SequentialEngine(), wired, rehearsal, supervisor));
  }

  private String noteOnTie() {
    return tie.map(forced -> "a tie was forced: " + forced)
        .orElse(
            "no tie was forced, since one of the two vertices makes no such draw,"
                + " or draws from a range without the other's value");
  }

  private Job newJob(BitSet traced, Tie forced) {
    Supervisor supervisor = supervisor(Progress.NONE);
    return supervisor.run(
        () -> {
          supervisor.begin("Constructing the algorithm", Kind.ENDLESS);
          return Jobs.of(setup, description, traced, forced, patience);
        });
  }

  private Supervisor supervisor(Progress listener) {
    // Honest checks take longer on a large graph.
    Duration limit = patience.turnTime().multipliedBy(1 + setup.vertices() / 100_000);
    boolean runsUserCode =
        description.userCode().isPresent() || Keys.CHECKER.in(setup.settings()).isPresent();
    return new Supervisor(
        Keys.ALGORITHM.in(setup.settings()),
        graph,
        runsUserCode ? Optional.of(limit) : Optional.empty(),
        listener);
  }

  /**
   * The graph itself has the run's ports, IDs and weights, so that engines, checkers and traces all
   * agree on them.
   */
  private LoadedGraph wired(LoadedGraph input, Settings settings, boolean needsIds) {
    List<String> notes = new ArrayList<>(setup.notes());
    if (hasUserCode()) {
      notes.addAll(description.unmentioned(setup.network().parameters().keySet()));
    }
    Graph seeded = description.withCharges(Graphs.seeded(graph, settings.seed()), notes::add);
    Graph wired = Wiring.of(seeded, settings);
    return Loading.changed(
        input, needsIds ? Graphs.withNodeIds(wired, GivenIds.draw(setup)) : wired, notes);
  }

  /** What seems wrong with a user's code before it has run. */
  public List<String> warnings() {
    return description.warnings();
  }

  /** The tie that is forced in it, if one is. */
  public Optional<ForcedTie> tie() {
    return tie;
  }

  /**
   * Whether two neighbours of this run draw the same number by chance, in a draw like that of some
   * tie.
   */
  public boolean hasTieLike(ForcedTie other) {
    return other.happensIn(
        graph, (watching, listener) -> rehearse(input().graph(), watching, listener));
  }

  /** What every node knows. */
  public Network network() {
    return job.network();
  }

  /** The settings. */
  public Settings settings() {
    return conditions.settings();
  }

  /** Whether the algorithm is a user's. */
  public boolean hasUserCode() {
    return description.userCode().isPresent();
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
    Job planned = traced.isEmpty() ? job : newJob(traced, job.tie());
    Supervisor supervisor = supervisor(progress);
    return supervisor.run(() -> play(engine, planned, supervisor));
  }

  private Result play(Engine engine, Job planned, Supervisor supervisor) {
    Graph wired = input().graph();
    engine.prepare(planned);
    supervisor.begin("Constructing the checker", Kind.REFUSED);
    Optional<Checker<?>> checker = maker.checker(setup.settings(), planned);
    supervisor.begin("Initializing the algorithm's classes", Kind.ENDLESS);
    Judge judge = new Judge(description, setup, planned, checker);

    long start = System.nanoTime();
    Execution execution = execute(engine, wired, planned, supervisor);
    double seconds = (System.nanoTime() - start) / 1e9;
    supervisor.begin("Checking the output", Kind.CHECKER_FAILED);
    return conditions.result(
        execution,
        judge.check(wired, execution),
        seconds,
        engine.delivery(wired),
        engine.statistics());
  }

  private Execution execute(Engine engine, Graph wired, Job planned, Supervisor supervisor) {
    // A run is played again for a report, and rehearsed for a tie. Its nodes are heard only once.
    boolean heard = planned.tie() instanceof Tie.Forced && !played.getAndSet(true);
    planned
        .watch()
        .ifPresent(
            watch ->
                watch.labelPrints(
                    (vertex, round) ->
                        heard ? Optional.of(label(vertex, round)) : Optional.empty()));
    supervisor.beginNodes(planned);
    try {
      return engine.run(
          wired, new GraphInputs(wired, description, planned.environment()), planned, supervisor);
    } finally {
      planned.endRun();
    }
  }

  private String label(int vertex, long round) {
    return "[%s, seed %s, vertex %s, round %s] "
        .formatted(
            Keys.ALGORITHM.in(setup.settings()), setup.settings().seed(), graph.id(vertex), round);
  }
}

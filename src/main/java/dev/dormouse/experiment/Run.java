package dev.dormouse.experiment;

import static java.util.stream.Collectors.joining;

import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Job;
import dev.dormouse.engine.Progress;
import dev.dormouse.engine.Violation;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.model.Algorithm;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One checked run. */
public final class Run {
  private static final int VERTICES_NAMED = 10;

  final LoadedGraph input;
  final Setup setup;
  final Job job;
  final Radio radio;
  private final Catalog.Entry entry;

  private Run(LoadedGraph input, Settings settings) {
    this.input = input;
    entry = Catalog.find(settings.text("algorithm"));
    setup = new Setup(settings, input.graph().vertices());
    job = setup.job(build(entry, setup));
    radio = Radio.load(settings.text("radio"));
  }

  /** Runs what the settings name, on an engine of its own. Notices are about the cluster. */
  public static Result of(
      LoadedGraph input, Settings settings, Progress progress, Consumer<String> notices) {
    Run run = new Run(input, settings);
    Engines.checkHeap(settings, input.graph());
    try (Engine engine = Engines.open(settings, notices)) {
      return run.execute(engine, progress);
    }
  }

  /** Runs what the settings name, on the given engine. */
  public static Result on(Engine engine, LoadedGraph input, Settings settings) {
    return on(engine, input, settings, Progress.NONE);
  }

  /** The same, with a listener. */
  public static Result on(Engine engine, LoadedGraph input, Settings settings, Progress progress) {
    return new Run(input, settings).execute(engine, progress);
  }

  private Result execute(Engine engine, Progress progress) {
    Graph graph = input.graph();
    IntToLongFunction ids = job.algorithm().needsIds() ? GivenIds.draw(setup) : vertex -> 0;
    engine.prepare(job);
    long start = System.nanoTime();
    Execution execution = engine.run(graph, ids, job, progress);
    double seconds = (System.nanoTime() - start) / 1e9;
    Judgement judgement = judge(graph, ids, execution, entry.judge(), job.algorithm().awakeBound());
    return new Result(this, execution, judgement, seconds, engine.statistics());
  }

  private static Algorithm<?> build(Catalog.Entry entry, Setup setup) {
    try {
      return entry.build().apply(setup);
    } catch (ArithmeticException e) {
      throw new InputException(
          "With " + setup.resolved() + " the schedule has more than 2^63 rounds.", e);
    }
  }

  private static Judgement judge(
      Graph graph,
      IntToLongFunction ids,
      Execution execution,
      Judge judge,
      OptionalLong awakeBound) {
    if (execution.violation().isPresent()) {
      Violation broken = execution.violation().get();
      return new Judgement()
          .fail(
              "Vertex %s broke a rule in round %s: %s."
                  .formatted(graph.id(broken.vertex()), broken.round(), broken.rule()));
    }
    int[] running = execution.unfinished();
    if (running.length > 0) {
      String names =
          IntStream.of(running).limit(VERTICES_NAMED).mapToObj(graph::id).collect(joining(", "));
      return new Judgement()
          .fail(
              "The round limit (limits.rounds or limits.awake-rounds) stopped %s vertices that were still running: %s%s."
                  .formatted(
                      running.length, names, running.length > VERTICES_NAMED ? " and more" : ""));
    }
    Judgement judgement = judge.judge(graph, ids, execution);
    awakeBound.ifPresent(
        bound -> judgement.check("awake bound", () -> overBound(graph, execution, bound)));
    return judgement;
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

package dev.dormouse.study;

import dev.dormouse.catalog.Description;
import dev.dormouse.ending.Failure;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.run.Endings;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Futures;
import dev.dormouse.run.Run;
import dev.dormouse.run.Runs;
import dev.dormouse.run.WatchedThreads;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Makes the runs of a study, on all cores. Internal. */
public final class Runner implements AutoCloseable {
  private static final int NEGLIGIBLE_MEBIBYTES = 4;
  private static final Duration MOST_LOST = Duration.ofSeconds(150);

  /** All that fixes a graph. A file is the same under every seed. */
  private record Source(String name, ReadOptions options, long seed) {}

  private final Runs runs = new Runs();
  private final int threads;
  private final Supplier<Engine> newEngine;

  private final Engine shared;

  /**
   * A node that never ends keeps one of its engine's threads. So each run of a user's code has an
   * engine to itself, and leaves it here for the next only if it has ended.
   */
  private final Queue<Engine> idle = new ConcurrentLinkedQueue<>();

  private final Queue<Engine> opened = new ConcurrentLinkedQueue<>();

  /** For each case, how long its endless runs have been waited for. */
  private final Map<Case, Duration> lost = new ConcurrentHashMap<>();

  private final Progress notices;

  /** Whether each source is a generator, which takes a look at the disk to tell. */
  private final Map<String, Boolean> generators = new ConcurrentHashMap<>();

  /** The graphs that were asked for last, oldest first. Runs that share one follow each other. */
  private final Map<Source, FutureTask<LoadedGraph>> graphs = new LinkedHashMap<>();

  /** Large runs take turns, so that together they fit the heap. */
  private final int heapMebibytes = (int) (Runtime.getRuntime().maxMemory() >> 20);

  private final Semaphore heap = new Semaphore(heapMebibytes, true);

  /** A runner on the engine that some settings ask for. */
  public Runner(Settings settings, Consumer<String> notices) {
    this.notices = Progress.ofNotices(notices);
    threads = settings.onWorkers() ? 1 : Engines.threads(settings);
    newEngine =
        () -> {
          Engine engine = Engines.open(settings, notices);
          opened.add(engine);
          return engine;
        };
    shared = newEngine.get();
  }

  /** Reads or generates a graph, unless a recent run has done so. */
  public LoadedGraph graph(String name, Settings settings) {
    ReadOptions options = Keys.readOptions(settings);
    boolean generated = generators.computeIfAbsent(name, GraphSource::isGenerator);
    Source source = new Source(name, options, generated ? settings.seed() : 0);
    Callable<LoadedGraph> load =
        () -> generated ? GraphSource.generate(name, source.seed(), options) : settings.load(name);
    FutureTask<LoadedGraph> loading;
    synchronized (graphs) {
      loading = graphs.computeIfAbsent(source, key -> new FutureTask<>(load));
      if (graphs.size() > threads) {
        graphs.remove(graphs.keySet().iterator().next());
      }
    }
    loading.run(); // Does nothing if another thread has begun.
    return Futures.await(loading);
  }

  /** The algorithm that some settings name. */
  public Description algorithm(Settings settings) {
    return runs.algorithm(settings);
  }

  /** Makes one run on a graph that the caller has. */
  public Result run(LoadedGraph input, Settings settings) {
    return run(runs.of(input, settings));
  }

  /** Makes a run that the caller has prepared. */
  public Result run(Run run) {
    int share =
        (int)
            Math.min(
                heapMebibytes, (3 * Engines.heapNeeded(run.settings(), run.input().graph())) >> 20);
    if (share < NEGLIGIBLE_MEBIBYTES) {
      return play(run);
    }
    heap.acquireUninterruptibly(share);
    try {
      // On another thread, so that the share is given back even if the run never ends.
      return WatchedThreads.alone(() -> play(run));
    } finally {
      heap.release(share);
    }
  }

  private Result play(Run run) {
    if (run.settings().onWorkers() || !run.hasUserCode()) {
      return run.on(shared, notices);
    }
    Engine engine = Objects.requireNonNullElseGet(idle.poll(), newEngine);
    try {
      Result result = run.on(engine, notices);
      idle.add(engine);
      return result;
    } catch (InputException refused) {
      idle.add(engine);
      throw refused;
    }
  }

  /**
   * Makes one run. Code that never ends, or fails outside its nodes, gives a failed row.
   *
   * @param alsoAsRow which other failures give a row, and are not thrown
   * @param stored whether the row is to be stored, and so needs the result's digest
   */
  public Row run(Task task, Predicate<Kind> alsoAsRow, boolean stored) {
    if (lost.getOrDefault(task.studyCase(), Duration.ZERO).compareTo(MOST_LOST) >= 0) {
      return Row.failed(task, Failure.of(Kind.NOT_MADE, ""))
          .noting(
              Note.About.STUDY.notes(
                  List.of(
                      "some runs were not made, since endless ones had already taken "
                          + MOST_LOST.toSeconds()
                          + " s. To make more in that time, give --set limits.turn-time=1s")));
    }
    Settings settings = task.settings();
    try {
      return Row.of(
          task,
          run(graph(task.graph(), settings), settings),
          word -> algorithm(settings).spells(word),
          stored);
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      Failure failure = Endings.of(e);
      boolean ran = failure.kind().isFault() && failure.kind() != Kind.UNUSABLE;
      if (Thread.currentThread().isInterrupted() || !(ran || alsoAsRow.test(failure.kind()))) {
        throw e;
      }
      if (failure.kind() == Kind.ENDLESS || failure.kind() == Kind.CHECKER_FAILED) {
        lost.merge(task.studyCase(), Keys.TURN_TIME.in(settings), Duration::plus);
      }
      return Row.failed(task, failure);
    }
  }

  /**
   * Does some work for each task, on all threads, starting them in their order. The first exception
   * ends it all.
   */
  public <T> void forEach(List<T> tasks, Consumer<T> work) {
    WatchedThreads.forEach(tasks, threads, work);
  }

  @Override
  public void close() {
    opened.forEach(Engine::close);
  }
}

package dev.dormouse.study;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Futures;
import dev.dormouse.run.Runs;
import dev.dormouse.run.Supervisor;
import dev.dormouse.usercode.Unusable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the runs of a study, on all cores. Internal. */
public final class Runner implements AutoCloseable {
  /** All that fixes a graph. A file is the same under every seed. */
  private record Source(String name, ReadOptions options, long seed) {}

  private final Runs runs = new Runs();
  private final int threads;
  private final Supplier<Engine> newEngine;

  /**
   * A node that never ends keeps one of its engine's threads, so each user's algorithm has an
   * engine of its own.
   */
  private final Map<String, Engine> engines = new ConcurrentHashMap<>();

  /** Why each case that has proved hopeless is. */
  private final Map<Case, String> hopeless = new ConcurrentHashMap<>();

  private final Progress notices;

  /** The graphs that were asked for last, oldest first. Runs that share one follow each other. */
  private final Map<Source, FutureTask<LoadedGraph>> graphs = new LinkedHashMap<>();

  /** Large runs take turns, so that together they fit the heap. */
  private final int heapMebibytes = (int) (Runtime.getRuntime().maxMemory() >> 20);

  private final Semaphore heap = new Semaphore(heapMebibytes, true);

  /** A runner on the engine that some settings ask for. */
  public Runner(Settings settings, Consumer<String> notices) {
    this.notices = Progress.ofNotices(notices);
    threads = settings.onWorkers() ? 1 : Engines.threads(settings);
    newEngine = () -> Engines.open(settings, notices);
    engines.put("", newEngine.get());
  }

  /** Reads or generates a graph, unless a recent run has done so. */
  public LoadedGraph graph(String name, Settings settings) {
    Source source =
        new Source(
            name, Keys.readOptions(settings), GraphSource.isGenerator(name) ? settings.seed() : 0);
    FutureTask<LoadedGraph> loading;
    synchronized (graphs) {
      loading = graphs.computeIfAbsent(source, key -> new FutureTask<>(() -> settings.load(name)));
      if (graphs.size() > threads) {
        graphs.remove(graphs.keySet().iterator().next());
      }
    }
    loading.run(); // Does nothing if another thread has begun.
    return Futures.await(loading);
  }

  /** Makes one run. */
  public Row run(Task task) {
    Settings settings = task.settings();
    return Row.of(task, run(graph(task.of().graph(), settings), settings));
  }

  /** Makes one run on a graph that the caller has. */
  public Result run(LoadedGraph input, Settings settings) {
    int share =
        (int) Math.min(heapMebibytes, (3 * Engines.heapNeeded(settings, input.graph())) >> 20);
    heap.acquireUninterruptibly(share);
    try {
      return runs.of(input, settings).on(engineFor(settings), notices);
    } finally {
      heap.release(share);
    }
  }

  private Engine engineFor(Settings settings) {
    String algorithm = Keys.ALGORITHM.in(settings);
    boolean shared = Catalog.names().contains(algorithm) || settings.onWorkers();
    return engines.computeIfAbsent(shared ? "" : algorithm, name -> newEngine.get());
  }

  /**
   * Makes one run among those of several algorithms. Code that does not compile, cannot be
   * constructed or never ends gives a failed row, and is not tried on the case's other seeds.
   */
  public Row runAmongOthers(Task task) {
    try {
      String known = hopeless.get(task.of());
      return known == null ? run(task) : Row.failed(task, known);
    } catch (InputException | EngineException e) {
      if (!(e.getCause() instanceof Unusable || e.getCause() instanceof Supervisor.EndlessLoop)) {
        throw e;
      }
      return Row.failed(
          task, hopeless.computeIfAbsent(task.of(), one -> String.valueOf(e.getMessage())));
    }
  }

  /**
   * Does some work for each task, on all threads, starting them in their order. The first exception
   * ends it all.
   */
  public void forEach(List<Task> tasks, Consumer<Task> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletionService<Boolean> ended = new ExecutorCompletionService<>(pool);
      AtomicInteger next = new AtomicInteger();
      Runnable loop =
          () -> {
            for (int i = next.getAndIncrement();
                i < tasks.size() && !pool.isShutdown();
                i = next.getAndIncrement()) {
              work.accept(tasks.get(i));
            }
          };
      List<Future<Boolean>> loops =
          Stream.generate(() -> ended.submit(loop, true)).limit(threads).toList();
      for (int left = loops.size(); left > 0; left--) {
        Futures.await(ended.take());
      }
    } catch (InterruptedException e) {
      throw Futures.interrupted(e);
    } finally {
      pool.shutdownNow();
    }
  }

  @Override
  public void close() {
    engines.values().forEach(Engine::close);
  }
}

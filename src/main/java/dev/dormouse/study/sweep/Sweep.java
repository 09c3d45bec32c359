package dev.dormouse.study.sweep;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Engine;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.HeapReserve;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import dev.dormouse.run.Supervisor;
import dev.dormouse.study.HeapRoom;
import dev.dormouse.study.Standing;
import dev.dormouse.support.FileFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes the runs of a plan that its folder does not have yet, on all cores. */
public final class Sweep {
  /**
   * A finished sweep.
   *
   * @param plan all that the folder has been asked for
   * @param rows every run's row, in the plan's order
   * @param resumed how many of them the folder already had
   * @param machineFailed whether some run failed for want of memory, or through the engine
   */
  public record Outcome(
      SweepPlan plan, List<Map<String, String>> rows, int resumed, boolean machineFailed) {
    /** The rows of the runs that failed. */
    public List<Map<String, String>> failures() {
      return rows.stream()
          .filter(row -> Standing.FAILED.toString().equals(row.get("verdict")))
          .toList();
    }
  }

  /** The files that a sweep writes in its folder. */
  public static final List<String> FILES = SweepFolder.FILES;

  private final Runs runs = new Runs();
  private final ResultsTable results;
  private final Engine engine;
  private final Runnable onRow;
  private final Progress notices;
  private volatile boolean machineFailed;

  private record Reading(String file, ReadOptions options) {}

  private final Map<Reading, LoadedGraph> lastRead = new HashMap<>();

  /** When each name was last modified as a file, or 0 if it is none. */
  private final Map<String, Long> modified = new HashMap<>();

  private final HeapRoom room = new HeapRoom();

  private Sweep(
      List<List<SweepPlan.Task>> groups,
      ResultsTable results,
      Engine engine,
      Runnable onRow,
      Progress notices) {
    this.notices = notices;
    groups.stream()
        .flatMap(List::stream)
        .flatMap(Sweep::filesOf)
        .forEach(name -> modified.computeIfAbsent(name, file -> new File(file).lastModified()));
    this.results = results;
    this.engine = engine;
    this.onRow = onRow;
  }

  /** Runs a sweep to its end. The listener hears how many runs are done, and of how many. */
  public static Outcome run(
      SweepPlan plan, Path out, BiConsumer<Integer, Integer> progress, Consumer<String> notices) {

    ExecutorService pool = Executors.newFixedThreadPool(Engines.threads(plan.base()));
    try (SweepFolder folder = new SweepFolder(out, plan);
        Engine engine = Engines.open(plan.base(), notice -> {})) {
      List<List<SweepPlan.Task>> groups = folder.plan().groups();
      int total = groups.stream().mapToInt(List::size).sum();
      int resumed =
          (int) groups.stream().flatMap(List::stream).filter(folder.results()::has).count();
      AtomicInteger done = new AtomicInteger(resumed);
      Sweep sweep =
          new Sweep(
              groups,
              folder.results(),
              engine,
              () -> progress.accept(done.incrementAndGet(), total),
              Progress.ofNotices(notices));
      CompletionService<Boolean> finished = new ExecutorCompletionService<>(pool);
      List<Future<Boolean>> started =
          groups.stream().map(tasks -> finished.submit(() -> sweep.runGroup(tasks))).toList();
      for (int left = started.size(); left > 0; left--) {
        finished.take().get();
      }
      return new Outcome(folder.plan(), folder.results().rewrite(), resumed, sweep.machineFailed);
    } catch (IOException e) {
      throw new InputException("Cannot use the folder " + out + ": " + FileFaults.why(e) + ".", e);
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      if (cause instanceof InputException || cause instanceof EngineException) {
        throw (RuntimeException) cause;
      }
      String why = cause instanceof IOException fault ? FileFaults.why(fault) : cause.toString();
      throw new EngineException("The sweep stopped, and can be resumed: " + why + ".", cause);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new EngineException("The sweep was interrupted, and can be resumed.", e);
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean runGroup(List<SweepPlan.Task> tasks) throws IOException, InterruptedException {
    LoadedGraph input = null;
    for (SweepPlan.Task task : tasks.stream().filter(other -> !results.has(other)).toList()) {
      Map<String, String> row;
      checkUnchanged(task);
      try {
        input = input == null ? load(task) : input;
        row = runOne(task, input);
      } catch (InputException | EngineException e) {
        if (e.getCause() instanceof Supervisor.EndlessTurn
            || Thread.currentThread().isInterrupted()) {
          throw e;
        } else if (e instanceof EngineException || e.getCause() instanceof OutOfMemoryError) {
          machineFailed = true;
        }
        row = SweepRows.failed(task, String.valueOf(e.getMessage()));
      } catch (OutOfMemoryError e) {
        machineFailed = true;
        row = SweepRows.failed(task, String.valueOf(HeapReserve.exhausted(e).getMessage()));
      } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
        row = SweepRows.failed(task, "The run threw " + e + ".");
      }
      results.add(task, row);
      onRow.run();
    }
    return true;
  }

  /**
   * A generator makes a graph for each seed. A file is read once for all the runs in a row that
   * read it alike.
   */
  private LoadedGraph load(SweepPlan.Task task) {
    if (GraphSource.isGenerator(task.graph())) {
      return task.settings().load(task.graph());
    }
    Reading wanted = new Reading(task.graph(), Keys.readOptions(task.settings()));
    synchronized (lastRead) {
      lastRead.keySet().retainAll(Set.of(wanted));
      return lastRead.computeIfAbsent(wanted, key -> task.settings().load(task.graph()));
    }
  }

  /** Rows from two versions of a file must not share a table. */
  private void checkUnchanged(SweepPlan.Task task) {
    for (String file : filesOf(task).toList()) {
      if (!Long.valueOf(new File(file).lastModified()).equals(modified.get(file))) {
        throw new InputException(
            file + " changed while the sweep ran. Restore it to resume, or give another folder.");
      }
    }
  }

  private static Stream<String> filesOf(SweepPlan.Task task) {
    return Stream.of(
        task.graph(),
        Keys.ALGORITHM.in(task.settings()),
        Keys.RADIO.in(task.settings()),
        task.settings().text("input.inputs"));
  }

  private Map<String, String> runOne(SweepPlan.Task task, LoadedGraph input)
      throws InterruptedException {
    return room.admit(
        task.settings(),
        input.graph(),
        () -> SweepRows.of(task, runs.of(input, task.settings()).on(engine, notices)));
  }
}

package dev.dormouse.study.sweep;

import dev.dormouse.engine.Engine;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.Progress;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Makes the runs of a plan that its folder does not have yet, on all cores. */
public final class Sweep {
  /**
   * A finished sweep.
   *
   * @param rows every run's row, in the plan's order
   * @param resumed how many of them the folder already had
   */
  public record Outcome(List<Map<String, String>> rows, int resumed) {}

  private final Runs runs = new Runs();
  private final SweepFolder folder;
  private final Engine engine;
  private final Runnable onRow;

  /** When each name was last modified as a file, or 0 if it is none. */
  private final Map<String, Long> modified = new HashMap<>();

  /** Large runs take turns, so that together they fit the heap. The unit is a MiB. */
  private final int heap = (int) (Runtime.getRuntime().maxMemory() >> 20);

  private final Semaphore room = new Semaphore(heap, true);

  private Sweep(
      List<List<SweepPlan.Task>> groups, SweepFolder folder, Engine engine, Runnable onRow) {
    groups.stream()
        .flatMap(List::stream)
        .flatMap(Sweep::filesOf)
        .forEach(name -> modified.computeIfAbsent(name, file -> new File(file).lastModified()));
    this.folder = folder;
    this.engine = engine;
    this.onRow = onRow;
  }

  /** Runs a sweep to its end. The listener hears how many runs are done, and of how many. */
  public static Outcome run(SweepPlan plan, Path out, BiConsumer<Integer, Integer> progress) {
    List<List<SweepPlan.Task>> groups = plan.groups();
    int total = groups.stream().mapToInt(List::size).sum();
    ExecutorService pool = Executors.newFixedThreadPool(Engines.threads(plan.base()));
    try (SweepFolder folder = new SweepFolder(out, plan);
        Engine engine = Engines.open(plan.base(), notice -> {})) {
      int resumed = (int) groups.stream().flatMap(List::stream).filter(folder::has).count();
      AtomicInteger done = new AtomicInteger(resumed);
      Sweep sweep =
          new Sweep(groups, folder, engine, () -> progress.accept(done.incrementAndGet(), total));
      for (Future<Boolean> group :
          pool.invokeAll(
              groups.stream()
                  .<Callable<Boolean>>map(tasks -> () -> sweep.runGroup(tasks))
                  .toList())) {
        group.get();
      }
      return new Outcome(folder.rewrite(), resumed);
    } catch (IOException e) {
      throw new InputException("Cannot use the folder " + out + ": " + e + ".", e);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof InputException changed
          ? changed
          : new EngineException(
              "The sweep stopped, and can be resumed: " + e.getCause() + ".", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new EngineException("The sweep was interrupted, and can be resumed.", e);
    } finally {
      pool.shutdownNow();
    }
  }

  private boolean runGroup(List<SweepPlan.Task> tasks) throws IOException, InterruptedException {
    LoadedGraph input = null;
    for (SweepPlan.Task task : tasks.stream().filter(other -> !folder.has(other)).toList()) {
      Map<String, String> row;
      checkUnchanged(task);
      try {
        input = input == null ? task.settings().load(task.graph()) : input;
        row = runOne(task, input);
      } catch (InputException | EngineException e) {
        row = SweepRows.failed(task, String.valueOf(e.getMessage()));
      } catch (OutOfMemoryError e) {
        row = SweepRows.failed(task, "Out of memory, in a heap of " + heap + " MiB.");
      } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
        row = SweepRows.failed(task, "The run threw " + e + ".");
      }
      folder.add(task, row);
      onRow.run();
    }
    return true;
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
        task.graph(), task.settings().text("algorithm"), task.settings().text("radio"));
  }

  private Map<String, String> runOne(SweepPlan.Task task, LoadedGraph input)
      throws InterruptedException {
    int share =
        (int) Math.min(heap, (3 * Engines.heapNeeded(task.settings(), input.graph())) >> 20);
    room.acquire(share);
    try {
      return SweepRows.of(task, runs.of(input, task.settings()).on(engine, Progress.NONE));
    } finally {
      room.release(share);
    }
  }
}

package dev.dormouse.study.sweep;

import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Runner;
import dev.dormouse.study.Summary;
import dev.dormouse.study.Task;
import dev.dormouse.support.FileFaults;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Makes the runs of a plan that its folder does not have yet. */
public final class Sweep {
  /**
   * A finished sweep.
   *
   * @param plan all that the folder has been asked for
   * @param summary all its runs
   * @param resumed how many of them the folder already had
   */
  public record Outcome(Plan plan, Summary summary, int resumed) {}

  /** The files that a sweep writes in its folder. */
  public static final List<String> FILES = SweepFolder.FILES;

  private final Runner runner;

  /** When each graph was last modified. */
  private final Map<String, Long> graphTimes = new HashMap<>();

  /** The same for the files that the settings name. */
  private final Map<File, Long> otherTimes = new HashMap<>();

  private Sweep(Runner runner, Plan plan) {
    this.runner = runner;
    plan.files().forEach(graph -> graphTimes.put(graph, new File(graph).lastModified()));
    plan.allSettings().stream()
        .flatMap(settings -> Keys.all().stream().flatMap(key -> key.files(settings).stream()))
        .map(Path::toFile)
        .filter(File::isFile)
        .forEach(file -> otherTimes.put(file, file.lastModified()));
  }

  /**
   * Runs a sweep, or one shard of it, to its end.
   *
   * @param redo the algorithms whose stored rows are set aside and made again
   * @param check may refuse the grown sweep, before anything is written
   * @param progress hears how many runs are done, and of how many
   */
  public static Outcome run(
      Plan asked,
      Shard shard,
      Path out,
      List<String> redo,
      Consumer<Plan> check,
      BiConsumer<Integer, Integer> progress,
      Consumer<String> notices) {
    try {
      check.accept(planFor(asked, shard, out, redo));
      try (SweepFolder folder = new SweepFolder(out, notices)) {
        // Another process may have grown the sweep before the lock was ours.
        Plan plan = planFor(asked, shard, out, redo);
        try (ResultsTable results = new ResultsTable(plan);
            Runner runner = new Runner(plan.base(), notices)) {
          // A run that gave no result is worth another try.
          results.read(
              folder.results(),
              row -> !row.digest().isEmpty() && !redo.contains(row.task().studyCase().algorithm()));
          if (Files.exists(folder.results())
              && StoredRows.firstZero(folder.results()).isPresent()) {
            notices.accept(
                folder.results()
                    + " has zero bytes, as a power cut leaves them."
                    + " The runs that were lost are made again, and the damaged table is kept as "
                    + Files.copy(folder.results(), folder.newSetAside())
                    + ".");
          }
          if (!redo.isEmpty() && setAside(plan, redo, folder, notices)) {
            // The old rows must be gone before the folder has the new code's hash.
            results.saveAs(folder.results());
          }
          folder.describe(SweepIdentity.of(plan, shard));
          results.saveAs(folder.results());
          results.outdated().forEach(why -> notices.accept("Warning: " + why + "."));
          Outcome outcome = new Sweep(runner, plan).complete(plan, results, shard, progress);
          results.saveAs(folder.results());
          return outcome;
        }
      }
    } catch (IOException e) {
      throw new InputException("Cannot use the folder " + out + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /**
   * All that a folder has been asked for. It reads every input, so that a missing one leaves no
   * folder behind.
   */
  private static Plan planFor(Plan asked, Shard shard, Path out, List<String> redo)
      throws IOException {
    Optional<SweepIdentity> stored = SweepFolder.identityIn(out);
    if (stored.isPresent()) {
      return new SweepExtension(stored.get(), out).grow(asked, shard, redo);
    }
    SweepIdentity.of(asked, shard);
    SweepExtension.checkRedo(asked, redo);
    return asked;
  }

  /**
   * Copies the stored rows of some algorithms to a file of their own, and says whether there were
   * any.
   */
  private static boolean setAside(
      Plan plan, List<String> redo, SweepFolder folder, Consumer<String> notices)
      throws IOException {
    try (ResultsTable old = new ResultsTable(plan)) {
      old.read(folder.results(), row -> redo.contains(row.task().studyCase().algorithm()));
      if (old.summary().runs() > 0) {
        Path file = folder.newSetAside();
        old.saveAs(file);
        notices.accept("The old rows are kept in " + file + ".");
      }
      return old.summary().runs() > 0;
    }
  }

  private Outcome complete(
      Plan plan, ResultsTable results, Shard shard, BiConsumer<Integer, Integer> progress) {
    List<Task> missing = results.missing(shard);
    int resumed = results.summary().runs();
    runner.forEach(
        missing, task -> progress.accept(results.add(attempt(task)), resumed + missing.size()));
    return new Outcome(plan, results.summary(), resumed);
  }

  /** A run that gives no result is a row too, so that it does not cost the others theirs. */
  private Row attempt(Task task) {
    checkUnchanged(new File(task.graph()), graphTimes.getOrDefault(task.graph(), 0L));
    otherTimes.forEach(Sweep::checkUnchanged);
    return runner.run(task, anyFailure -> true, true);
  }

  /** Rows from two versions of a file must not share a table. */
  private static void checkUnchanged(File file, long time) {
    if (file.lastModified() != time) {
      throw new InputException(
          file + " changed while the sweep ran. Restore it to resume, or give another folder.");
    }
  }
}

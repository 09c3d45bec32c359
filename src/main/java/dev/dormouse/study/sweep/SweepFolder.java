package dev.dormouse.study.sweep;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.study.Plan;
import dev.dormouse.support.OutputFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A sweep's folder, which is locked while it is open. {@code sweep.json} says which sweep it is.
 */
final class SweepFolder implements AutoCloseable {
  static final int FORMAT_VERSION = 1;
  private static final String LOCK = ".lock";
  private static final String SET_ASIDE = "set-aside";

  /** The files that a sweep writes. */
  static final List<String> FILES =
      List.of(
          "sweep.json", "results.csv", "report.html", "summary.csv", "summary.tex", "growth.csv");

  private final Plan plan;
  private final ResultsTable results;
  private final FileChannel lock;

  SweepFolder(Path folder, Plan asked, List<String> redo, Consumer<String> notices)
      throws IOException {
    SweepIdentity.of(asked); // Reads every input, so that a missing one leaves no folder behind.
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder + " is a file, not a folder.");
    }
    Path description = Files.createDirectories(folder).resolve("sweep.json");
    grow(description, asked, redo); // A folder that is refused gets no lock file.
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      takeLock(folder);
      plan = grow(description, asked, redo);
      results = new ResultsTable(folder.resolve("results.csv"), plan, redo);
      // The old rows must be gone before the description has the new code's hash.
      results
          .setAside(folder.resolve(SET_ASIDE))
          .ifPresent(file -> notices.accept("The old rows are kept in " + file + "."));
      OutputFile.write(
          description, out -> out.write(SweepIdentity.of(plan).toPrettyString() + "\n"));
      removeDrafts(folder);
      results.rewrite();
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private void takeLock(Path folder) throws IOException {
    try {
      if (lock.tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException("This JVM is already sweeping into " + folder + ".", e);
    }
    throw new InputException("Another process is sweeping into " + folder + ".");
  }

  /** Under the lock, a draft of one of these files can only be that of a sweep that was killed. */
  private static void removeDrafts(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path draft : files.filter(SweepFolder::isDraft).toList()) {
        Files.delete(draft);
      }
    }
  }

  private static boolean isDraft(Path file) {
    return OutputFile.draftOf(file).filter(FILES::contains).isPresent();
  }

  private static Plan grow(Path description, Plan asked, List<String> redo) throws IOException {
    Path folder = requireNonNull(description.getParent());
    if (!Files.exists(description)) {
      try (Stream<Path> files = Files.list(folder)) {
        if (files.anyMatch(file -> !file.endsWith(LOCK) && !isDraft(file))) {
          throw new InputException(
              folder + " holds other files, and no sweep. Give a new or empty folder.");
        }
      }
      SweepIdentity.checkRedo(asked, redo);
      return asked;
    }
    try {
      return SweepIdentity.grow(
          new ObjectMapper().readTree(TextFile.read(description)), asked, redo, folder);
    } catch (JsonProcessingException | NumberFormatException e) {
      throw new InputException(description + " is damaged. Give another folder.", e);
    }
  }

  /** The folder's own plan, with all that was asked for. */
  Plan plan() {
    return plan;
  }

  ResultsTable results() {
    return results;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}

package dev.dormouse.study.sweep;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import dev.dormouse.support.FolderLock;
import dev.dormouse.support.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A sweep's folder, which is locked while it is open, if its file system has locks. {@code
 * sweep.json} says which sweep it is.
 */
final class SweepFolder implements AutoCloseable {
  static final int FORMAT_VERSION = 1;
  static final String DESCRIPTION = "sweep.json";
  static final String RESULTS = "results.csv";

  /** The files that a sweep writes. */
  static final List<String> FILES =
      List.of(DESCRIPTION, RESULTS, "report.html", "summary.csv", "summary.tex", "growth.csv");

  private final Path folder;
  private final FolderLock lock;

  /**
   * Makes the folder if need be. Call {@link #identityIn} first, so that a folder that is refused
   * gets no lock file.
   */
  SweepFolder(Path folder, Consumer<String> notices) throws IOException {
    this.folder = Files.createDirectories(folder);
    lock = new FolderLock(folder, "sweeping", notices);
    try {
      removeDrafts();
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * What a folder says of its sweep, or nothing if it is new or empty. Refuses one that holds
   * something else.
   */
  static Optional<SweepIdentity> identityIn(Path folder) throws IOException {
    Path description = folder.resolve(DESCRIPTION);
    if (Files.isRegularFile(folder)) {
      throw new InputException(folder + " is a file, not a folder.");
    } else if (Files.exists(description)) {
      try {
        return Optional.of(SweepJson.read(TextFile.read(description)));
      } catch (JsonProcessingException | NumberFormatException e) {
        throw new InputException(description + " is damaged. Give another folder.", e);
      }
    }
    FolderLock.checkUnused(folder, FILES, "sweep");
    return Optional.empty();
  }

  /** Under the lock, a draft of one of these files can only be that of a sweep that was killed. */
  private void removeDrafts() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path draft : files.filter(SweepFolder::isDraft).toList()) {
        Files.delete(draft);
      }
    }
  }

  private static boolean isDraft(Path file) {
    return OutputFile.draftOf(file).filter(FILES::contains).isPresent();
  }

  void describe(SweepIdentity identity) {
    OutputFile.write(folder.resolve(DESCRIPTION), out -> out.write(SweepJson.write(identity)));
  }

  Path results() {
    return folder.resolve(RESULTS);
  }

  /** A new file for rows that are set aside. */
  Path newSetAside() throws IOException {
    Path aside = Files.createDirectories(folder.resolve("set-aside"));
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> aside.resolve("results-" + number + ".csv"))
        .filter(Files::notExists)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}

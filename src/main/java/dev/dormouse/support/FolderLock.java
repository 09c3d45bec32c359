package dev.dormouse.support;

import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps other commands out of a folder of results, if its file system has locks. Internal. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  private final FileChannel channel;

  /**
   * Makes the folder if need be, and refuses one that is in use.
   *
   * @param activity what a command does there, such as "sweeping"
   */
  public FolderLock(Path folder, String activity, Consumer<String> notices) throws IOException {
    channel =
        FileChannel.open(
            Files.createDirectories(folder).resolve(FILE),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      take(channel, folder, activity, notices);
    } catch (InputException inUse) {
      channel.close();
      throw inUse;
    }
  }

  /** If the lock cannot be asked for at all, there is only a note. */
  static void take(FileChannel lock, Path folder, String activity, Consumer<String> notices) {
    try {
      if (lock.tryLock() == null) {
        throw new InputException("Another process is " + activity + " into " + folder + ".");
      }
    } catch (OverlappingFileLockException e) {
      throw new InputException("This JVM is already " + activity + " into " + folder + ".", e);
    } catch (IOException e) {
      notices.accept(
          ("Note: %s cannot be locked (%s), as is common on a cluster's file system."
                  + " The command goes on, so start no other in this folder until it ends.")
              .formatted(folder, FileFaults.why(e)));
    }
  }

  /**
   * Refuses a folder that holds more than a lock and the drafts of some files.
   *
   * @param results what a folder of this kind would hold, such as "grades"
   */
  public static void checkUnused(Path folder, List<String> ours, String results)
      throws IOException {
    try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
      if (files.anyMatch(
          file ->
              !file.endsWith(FILE) && OutputFile.draftOf(file).filter(ours::contains).isEmpty())) {
        throw new InputException(
            folder + " holds other files, and no " + results + ". Give a new or empty folder.");
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

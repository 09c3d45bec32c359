package dev.dormouse.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file so that it appears whole or not at all. Internal. */
public final class OutputFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /** Refuses a path that cannot be written, before any work is spent on it. */
  public static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new InputException("Cannot write " + file + ": it is a folder.");
    } else if (!Files.isDirectory(folder)) {
      throw new InputException("Cannot write " + file + ": there is no folder " + folder + ".");
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new InputException("Cannot write " + file + ": permission denied.");
    }
  }

  /** Writes in UTF-8 beside the file, then renames. A pipe or a device is written directly. */
  public static void write(Path file, Content content) {
    check(file);
    try {
      // /dev/stdout may lead to a regular file that has the run's other output in it.
      if (Files.exists(file)
          && (!Files.isRegularFile(file)
              || file.toAbsolutePath().toString().matches("/dev/(std\\w+|fd/\\d+)"))) {
        stream(file, content, StandardOpenOption.APPEND);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file;
      Path draft =
          target.resolveSibling(
              "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
      try {
        stream(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage() + ".", e);
    }
  }

  private static void stream(Path file, Content content, StandardOpenOption... options)
      throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file, options), UTF_8))) {
      content.writeTo(out);
    }
  }
}

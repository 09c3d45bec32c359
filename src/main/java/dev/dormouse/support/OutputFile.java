package dev.dormouse.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dormouse.graph.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a file so that it appears whole or not at all. Internal. */
public final class OutputFile {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes it. */
    void writeTo(Writer out) throws IOException;
  }

  private static final Pattern DRAFT = Pattern.compile("\\.(.+)\\.\\d+\\.part");
  private static final int MOST_LINKS = 40;

  private OutputFile() {}

  /** Refuses a path that cannot be written, before any work is spent on it. */
  public static void check(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file) || folder == null) {
      throw new InputException("Cannot write " + file + ": it is a folder.");
    } else if (!Files.isDirectory(folder)) {
      throw new InputException("Cannot write " + file + ": there is no folder " + folder + ".");
    }
    try {
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (!isStream(file)) {
        Files.delete(newDraft(target(file)));
      }
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /** /dev/stdout may lead to a regular file that has the run's other output in it. */
  public static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.toAbsolutePath().toString().matches("/dev/(std\\w+|fd/\\d+)"));
  }

  /** The file that a path leads to through all links, even if it does not exist yet. */
  public static Path target(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return Files.exists(path)
        ? path.toRealPath()
        : requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
  }

  /** Writes in UTF-8 beside the file, then renames. A pipe or a device is written directly. */
  public static void write(Path file, Content content) {
    check(file);
    try {
      if (isStream(file)) {
        stream(file, content, StandardOpenOption.APPEND);
        return;
      }
      Path target = target(file);
      Path draft = newDraft(target);
      draft.toFile().deleteOnExit();
      try {
        keepAccess(target, draft);
        stream(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + FileFaults.why(e) + ".", e);
    }
  }

  private static Path newDraft(Path target) throws IOException {
    return Files.createFile(
        target.resolveSibling(
            "." + target.getFileName() + "." + (System.nanoTime() >>> 1) + ".part"));
  }

  /** The name of the file that a draft was to become, if this is one that a killed process left. */
  public static Optional<String> draftOf(Path file) {
    return Optional.of(DRAFT.matcher(file.getFileName().toString()))
        .filter(Matcher::matches)
        .map(name -> name.group(1));
  }

  private static void keepAccess(Path old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(old)) {
      PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
      view.setPermissions(before.permissions());
      try {
        view.setGroup(before.group());
        view.setOwner(before.owner());
      } catch (FileSystemException expected) {
        // Only a privileged user may give a file away.
      }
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

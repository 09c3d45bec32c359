package dev.dormouse.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Says in plain words why a file could not be used. Internal. */
public final class FileFaults {
  private FileFaults() {}

  /** The cause, without the path and without a full stop. */
  public static String why(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof NoSuchFileException) {
      return "it does not exist, and cannot be made there";
    } else if (fault instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    String reason =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason").toLowerCase(Locale.ROOT);
  }
}

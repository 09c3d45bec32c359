package dev.dormouse.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells {@code dormouse.cmd} whether the checkout must be built again, since cmd cannot compare the
 * dates of files. Internal.
 */
public final class UpToDate {
  private UpToDate() {}

  /**
   * Takes the checkout's folder, and exits with 0 if nothing in the source is newer than its build.
   */
  public static void main(String[] arguments) throws IOException {
    System.exit(isBuilt(Path.of(arguments[0])) ? 0 : 1);
  }

  static boolean isBuilt(Path checkout) throws IOException {
    Path stamp = checkout.resolve("target/launcher/built");
    if (!Files.exists(stamp)) {
      return false;
    }
    FileTime built = Files.getLastModifiedTime(stamp);
    for (String source : List.of("pom.xml", "src/main", "conf/radios")) {
      try (Stream<Path> newer =
          Files.find(
              checkout.resolve(source),
              Integer.MAX_VALUE,
              (file, attributes) -> attributes.lastModifiedTime().compareTo(built) > 0)) {
        if (newer.findAny().isPresent()) {
          return false;
        }
      }
    }
    return true;
  }
}

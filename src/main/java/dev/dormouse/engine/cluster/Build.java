package dev.dormouse.engine.cluster;

import dev.dormouse.engine.EngineException;
import dev.dormouse.support.Hashes;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Tells builds apart by their classes, wherever and whenever those were packed. */
public final class Build {
  private static final ClassValue<String> FINGERPRINTS =
      new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
          return compute(type);
        }
      };

  private Build() {}

  /** A hash of all classes in the jar or folder that holds a class. */
  public static String fingerprint(Class<?> type) {
    return FINGERPRINTS.get(type);
  }

  private static String compute(Class<?> type) {
    try {
      Path home = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return hash(home);
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return hash(jar.getPath("/"));
      }
    } catch (IOException | URISyntaxException e) {
      throw new EngineException(
          "Cannot read the classes beside " + type.getName() + ": " + e.getMessage() + ".", e);
    }
  }

  private static String hash(Path root) throws IOException {
    MessageDigest digest = Hashes.sha256();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 6);
  }
}

package dev.dormouse.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** Short hashes, which tell whether a file or a text has changed. Internal. */
public final class Hashes {
  private Hashes() {}

  /** The first 128 bits of a file's SHA-256. */
  public static String ofFile(String name) {
    if (!new File(name).isFile()) {
      throw new InputException("There is no file " + name + ".");
    }
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(Path.of(name)), sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return hex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw new InputException("Cannot read " + name + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /** The same hash of a file, or of all files in a folder. */
  public static String ofTree(Path root) {
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return ofText(
          files
              .filter(Files::isRegularFile)
              .sorted()
              .map(file -> ofFile(file.toString()))
              .collect(joining()));
    } catch (IOException e) {
      throw new InputException("Cannot read " + root + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /** The same hash of a text. */
  public static String ofText(String text) {
    return ofBytes(text.getBytes(UTF_8));
  }

  /** The same hash of some bytes. */
  public static String ofBytes(byte[] bytes) {
    return hex(sha256().digest(bytes));
  }

  private static String hex(byte[] hash) {
    return HexFormat.of().formatHex(hash, 0, 16);
  }

  /** A fresh SHA-256. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JVM has SHA-256.", e);
    }
  }
}

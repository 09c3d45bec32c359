package dev.dormouse.catalog;

import dev.dormouse.engine.Execution;
import dev.dormouse.graph.FileFaults;
import dev.dormouse.graph.InputException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.util.HexFormat;

/** Tells whether a file is the one that it was. Internal. */
public final class FileHash {
  private FileHash() {}

  /** The first 128 bits of a file's SHA-256. */
  public static String ofFile(String name) {
    if (!new File(name).isFile()) {
      throw new InputException("There is no file " + name + ".");
    }
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(Path.of(name)), Execution.sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest(), 0, 16);
    } catch (IOException e) {
      throw new InputException("Cannot read " + name + ": " + FileFaults.why(e) + ".", e);
    }
  }
}

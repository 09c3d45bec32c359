package dev.dormouse.graph.read.text;

import dev.dormouse.graph.FileFaults;
import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads any small file that a user writes, with the decoder of the graph files. */
public final class TextFile {
  private TextFile() {}

  /** Its text, with each line ending as one {@code \n} and with no byte-order mark. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file);
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /** The same, from some of a file's bytes. */
  public static String read(InputStream bytes, Path file) throws IOException {
    StringWriter text = new StringWriter();
    try {
      new TextInput(bytes, Optional.empty(), note -> {}).transferTo(text);
    } catch (Malformed e) {
      throw new InputException(
          String.valueOf(e.in(file.toString()).getMessage())
              .replace("give --encoding", "save it as UTF-8"),
          e);
    }
    return text.toString();
  }
}

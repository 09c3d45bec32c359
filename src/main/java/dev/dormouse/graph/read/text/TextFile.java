package dev.dormouse.graph.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.InputException;
import dev.dormouse.support.FileFaults;
import java.io.ByteArrayInputStream;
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
      return decode(in.readAllBytes(), file.toString());
    } catch (IOException e) {
      throw new InputException("Cannot read " + file + ": " + FileFaults.why(e) + ".", e);
    }
  }

  /** The same, from the bytes of a file of some name. */
  public static String decode(byte[] all, String name) throws IOException {
    try {
      return decode(all);
    } catch (Malformed unknownCodePage) {
      // Such bytes are harmless in a comment. Elsewhere their stand-ins get the parser's own error.
      try {
        return decode(new String(all, UTF_8).getBytes(UTF_8));
      } catch (Malformed e) {
        throw e.in(name);
      }
    }
  }

  private static String decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    new TextInput(new ByteArrayInputStream(bytes), Optional.empty(), LineRange.ALL, note -> {})
        .transferTo(text);
    return text.toString();
  }
}

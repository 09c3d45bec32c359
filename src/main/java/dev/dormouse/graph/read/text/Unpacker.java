package dev.dormouse.graph.read.text;

import dev.dormouse.graph.InputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** Opens gzip, within limits, and names the archives that it cannot open. */
public final class Unpacker {
  private static final int BUFFER = 1 << 16;
  private static final Map<String, String> ARCHIVES =
      Map.of(
          "PK\3\4",
          "a zip archive or a spreadsheet",
          "BZh9",
          "packed with bzip2",
          "\u00fd7zXZ",
          "packed with xz",
          "(\u00b5/\u00fd",
          "packed with zstd");

  private Unpacker() {}

  private static class Counted extends FilterInputStream {
    long count;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int read = in.read(into, from, length);
      count += Math.max(0, read);
      return read;
    }

    /**
     * GZIPInputStream looks for a further member only if this is positive, and a pipe may say 0.
     */
    @Override
    public int available() {
      return 1;
    }
  }

  public static InputStream open(InputStream raw) throws IOException {
    PushbackInputStream input = new PushbackInputStream(raw, 512);
    if (peek(input).startsWith("\u001f\u008b")) {
      input = new PushbackInputStream(gunzip(new Counted(input)), 512);
    }
    String start = peek(input);
    Optional<String> archive =
        start.startsWith("ustar", 257) && start.contains("\0")
            ? Optional.of("a tar archive")
            : ARCHIVES.entrySet().stream()
                .filter(magic -> start.startsWith(magic.getKey()))
                .map(Map.Entry::getValue)
                .findAny();
    if (archive.isPresent()) {
      throw new Malformed(
          1, "this binary file is " + archive.get() + "; unpack it, or save it as text");
    }
    return input;
  }

  private static String peek(PushbackInputStream input) throws IOException {
    byte[] start = input.readNBytes(512);
    input.unread(start);
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  private static InputStream gunzip(Counted packed) throws IOException {
    return new Counted(new GZIPInputStream(packed, BUFFER)) {
      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        if (count > ReadLimits.UNPACKED_BYTES
            || (count > ReadLimits.SUSPECT_BYTES
                && count > ReadLimits.PACKING_RATIO * packed.count)) {
          throw new InputException(
              "It unpacks to more than the limit: 64 GiB, or 200 times its size once past 256 MiB. Unpack it first if that is meant.");
        }
        return super.read(into, from, length);
      }
    };
  }
}

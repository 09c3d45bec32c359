package dev.dormouse.graph.read.text;

import dev.dormouse.graph.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.function.IOSupplier;

/**
 * Opens one file's layers of gzip, bzip2 and xz. All that comes out of them counts against one
 * limit.
 */
public final class Unpacker {
  private static final int BUFFER = 1 << 16;
  private static final int START = 512;
  private static final int MOST_LAYERS = 3;

  /** Four times what the strongest preset of xz needs. */
  private static final int XZ_KIB = 260 << 10;

  private final Counted packed;
  private long unpacked;

  /** For a file's bytes. */
  public Unpacker(InputStream raw) {
    packed = new Counted(raw);
  }

  private static class Counted extends InputStream {
    private final InputStream in;
    long count;

    Counted(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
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

  /** The file's content, which may be an archive. */
  public BufferedInputStream open() throws IOException {
    return open(packed);
  }

  /** The content of the file, or of a member of it. */
  BufferedInputStream open(InputStream bytes) throws IOException {
    BufferedInputStream content = new BufferedInputStream(bytes, BUFFER);
    for (int layers = 0; layers <= MOST_LAYERS; layers++) {
      BufferedInputStream in = content;
      String start = start(in);
      if (start.startsWith("\u001f\u008b")) {
        content = buffered("gzip", () -> new GZIPInputStream(new Counted(in), BUFFER));
      } else if (start.matches("(?s)BZh[1-9](1AY|\u0017rE).*")) {
        content = buffered("bzip2", () -> new BZip2CompressorInputStream(in, true));
      } else if (start.startsWith("\u00fd7zXZ")) {
        content =
            buffered(
                "xz",
                () ->
                    XZCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(XZ_KIB)
                        .get());
      } else if (start.matches("(?s)(\\(\u00b5/\u00fd|7z\u00bc\u00af|Rar!\u001a).*")) {
        throw new InputException("It is packed with zstd, 7z or RAR. Unpack it first.");
      } else if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
        throw new InputException(
            "It is an old office document, such as .xls, or one with a password."
                + " Dormouse reads neither. Save the table as .xlsx with no password, or as CSV.");
      } else {
        return content;
      }
    }
    throw new InputException(
        "It is packed in more than " + MOST_LAYERS + " layers. Unpack it first.");
  }

  private BufferedInputStream buffered(String kind, IOSupplier<InputStream> layer) {
    return new BufferedInputStream(guarded(kind, layer), BUFFER);
  }

  /** The first bytes, each as one character. They stay unread. */
  static String start(BufferedInputStream in) throws IOException {
    in.mark(START);
    byte[] start = in.readNBytes(START);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  /** A layer that keeps the limit, and whose faults are the input's. */
  InputStream guarded(String kind, IOSupplier<InputStream> layer) {
    try {
      return new Counted(layer.get()) {
        @Override
        public int read(byte[] into, int from, int length) {
          if (unpacked > ReadLimits.UNPACKED_BYTES
              || (unpacked > ReadLimits.SUSPECT_BYTES
                  && unpacked > ReadLimits.PACKING_RATIO * packed.count)) {
            throw new Broken(
                "It unpacks to more than the limit:"
                    + " 64 GiB, or 200 times its size once past 256 MiB. Unpack it first if that is meant.");
          }
          try {
            int read = super.read(into, from, length);
            unpacked += Math.max(0, read);
            return read;
          } catch (IOException
              | IllegalArgumentException
              | IllegalStateException
              | IndexOutOfBoundsException e) {
            throw Broken.of(kind, e);
          }
        }
      };
    } catch (IOException e) {
      throw Broken.of(kind, e);
    }
  }

  /** A fault of the packing, which is no fault of the member that was being read. */
  public static final class Broken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Broken(String sentence) {
      super(sentence);
    }

    static Broken of(String kind, Exception cause) {
      boolean cut =
          cause instanceof EOFException
              || String.valueOf(cause.getMessage()).matches("(?i).*(truncated|end of stream).*");
      Broken broken =
          new Broken("The " + kind + " data is " + (cut ? "cut off or damaged." : "damaged."));
      broken.initCause(cause);
      return broken;
    }
  }
}

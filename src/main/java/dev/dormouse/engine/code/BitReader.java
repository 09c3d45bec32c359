package dev.dormouse.engine.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/** Reads what a {@link BitWriter} wrote. */
public final class BitReader {
  private final long[] words;
  private long position;

  /** A reader at the start of some bytes. */
  public BitReader(byte[] bytes) {
    words = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).asLongBuffer().get(words);
  }

  /** Reads up to 64 bits. */
  public long bits(int count) {
    if (count == 0) {
      return 0;
    }
    int word = (int) (position >>> 6);
    int offset = (int) (position & 63);
    long value = words[word] >>> offset;
    if (offset + count > Long.SIZE) {
      value |= words[word + 1] << (Long.SIZE - offset);
    }
    position += count;
    return value & (-1L >>> (Long.SIZE - count));
  }

  /** Reads a count. */
  public int count() {
    int width = 0;
    long rest = words[(int) (position >>> 6)] >>> position;
    if (rest == 0) {
      width = Long.SIZE - (int) (position & 63);
      rest = words[(int) (position >>> 6) + 1];
    }
    width += Long.numberOfTrailingZeros(rest);
    position += width + 1;
    return Math.toIntExact(((1L << width) | bits(width)) - 1);
  }

  /** Reads a number. */
  public long number() {
    int width = count();
    if (width == 0) {
      return 0;
    }
    long magnitude = (1L << (width - 1)) | bits(width - 1);
    return bits(1) == 0 ? magnitude : -magnitude;
  }

  BigInteger bigNumber() {
    int width = count();
    if (width == 0) {
      return BigInteger.ZERO;
    }
    byte[] bytes = new byte[(width + 7) / Byte.SIZE];
    for (int from = 0; from < width - 1; from += Byte.SIZE) {
      bytes[bytes.length - 1 - from / Byte.SIZE] =
          (byte) bits(Math.min(Byte.SIZE, width - 1 - from));
    }
    BigInteger magnitude = new BigInteger(1, bytes).setBit(width - 1);
    return bits(1) == 0 ? magnitude : magnitude.negate();
  }

  /** Reads a text. */
  public String text() {
    byte[] bytes = new byte[count()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) bits(Byte.SIZE);
    }
    return new String(bytes, UTF_8);
  }
}

package dev.dormouse.engine.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes a string of bits, or only measures it. */
public final class BitWriter {
  private long @Nullable [] words;
  private long length;
  private boolean holdsList;

  private BitWriter(long @Nullable [] words) {
    this.words = words;
  }

  /** A writer that keeps its bits. */
  public static BitWriter keeping() {
    return new BitWriter(new long[2]);
  }

  /** A writer that only counts them. */
  public static BitWriter counting() {
    return new BitWriter(null);
  }

  /** The number of bits written. */
  public long length() {
    return length;
  }

  /** Writes the low {@code count} bits of a value, for a count up to 64. */
  public void bits(long value, int count) {
    if (words != null && count > 0) {
      int word = (int) (length >>> 6);
      int offset = (int) (length & 63);
      if (word + 2 > words.length) {
        words = Arrays.copyOf(words, 2 * words.length);
      }
      long masked = value & (-1L >>> (Long.SIZE - count));
      words[word] |= masked << offset;
      if (offset + count > Long.SIZE) {
        words[word + 1] = masked >>> (Long.SIZE - offset);
      }
    }
    length += count;
  }

  /** Writes a number from 0 up as Elias's gamma code of its successor. */
  public void count(int value) {
    int width = Long.SIZE - 1 - Long.numberOfLeadingZeros(value + 1L);
    bits(gamma(value + 1L, width), 2 * width + 1);
  }

  /** Some zeros, a one, and the value less its leading 1. */
  private static long gamma(long value, int width) {
    return (2 * (value - (1L << width)) + 1) << width;
  }

  /** Writes any number: its magnitude's length, the magnitude less its leading 1, and its sign. */
  public void number(long value) {
    long magnitude = value < 0 ? -value : value;
    int width = Long.SIZE - Long.numberOfLeadingZeros(magnitude);
    count(width);
    if (width > 0) {
      long lead = 1L << (width - 1);
      bits(value < 0 ? magnitude : magnitude - lead, width);
    }
  }

  /** Writes a number of any size, in the same code. */
  void number(BigInteger value) {
    BigInteger magnitude = value.abs();
    int width = magnitude.bitLength();
    count(width);
    for (int from = 0; from < width - 1; from += Long.SIZE) {
      bits(magnitude.shiftRight(from).longValue(), Math.min(Long.SIZE, width - 1 - from));
    }
    bits(value.signum() < 0 ? 1 : 0, Math.min(width, 1));
  }

  /** Writes a text's length, and its UTF-8 bytes. */
  public void text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    count(bytes.length);
    for (byte next : bytes) {
      bits(next, Byte.SIZE);
    }
  }

  /** Writes zeros up to the end of a word. */
  public void padToWord() {
    bits(0, (int) (-length & 63));
  }

  void noteList() {
    holdsList = true;
  }

  /** Whether a list was written. A list is the one thing in a value that can still change. */
  boolean holdsList() {
    return holdsList;
  }

  /** The bits, padded to whole words. */
  public byte[] toBytes() {
    int used = (int) ((length + 63) >>> 6);
    ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(used, Long.BYTES));
    bytes.asLongBuffer().put(requireNonNull(words), 0, used);
    return bytes.array();
  }
}

package dev.dormouse.graph;

import java.util.Arrays;
import java.util.LongSummaryStatistics;

/**
 * Numbers from 0 up, in as few bytes each as the largest needs. A column of zeros takes none.
 * Internal.
 */
public final class Counts {
  private final int size;
  private int width;
  private byte[] bytes = {};
  private char[] chars = {};
  private int[] ints = {};
  private long[] longs = {};

  /** Some zeros. */
  public Counts(int size) {
    this.size = size;
  }

  /** One number. */
  public long get(int index) {
    return switch (width) {
      case 0 -> 0;
      case Byte.SIZE -> Byte.toUnsignedLong(bytes[index]);
      case Character.SIZE -> chars[index];
      case Integer.SIZE -> Integer.toUnsignedLong(ints[index]);
      default -> longs[index];
    };
  }

  /** Changes one. */
  public void set(int index, long value) {
    while (Long.SIZE - Long.numberOfLeadingZeros(value) > width) {
      widen();
    }
    switch (width) {
      case 0 -> {}
      case Byte.SIZE -> bytes[index] = (byte) value;
      case Character.SIZE -> chars[index] = (char) value;
      case Integer.SIZE -> ints[index] = (int) value;
      default -> longs[index] = value;
    }
  }

  /** Takes some others, from an index here on. */
  public void copy(Counts part, int first) {
    for (int i = 0; part.width > 0 && i < part.size; i++) {
      set(first + i, part.get(i));
    }
  }

  private void widen() {
    switch (width) {
      case 0 -> bytes = new byte[size];
      case Byte.SIZE -> {
        chars = new char[size];
        for (int i = 0; i < size; i++) {
          chars[i] = (char) get(i);
        }
        bytes = new byte[0];
      }
      case Character.SIZE -> {
        ints = new int[size];
        Arrays.setAll(ints, i -> chars[i]);
        chars = new char[0];
      }
      default -> {
        longs = new long[size];
        Arrays.setAll(longs, this::get);
        ints = new int[0];
      }
    }
    width = Math.max(Byte.SIZE, 2 * width);
  }

  /** The sum, the largest and so on. */
  public LongSummaryStatistics totals() {
    if (width == 0) {
      return new LongSummaryStatistics(size, 0, 0, 0);
    }
    LongSummaryStatistics totals = new LongSummaryStatistics();
    for (int i = 0; i < size; i++) {
      totals.accept(get(i));
    }
    return totals;
  }
}

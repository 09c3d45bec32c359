package dev.dormouse.graph.read.text;

import dev.dormouse.graph.Limits;

/** The limits on a file's shape. Those on a graph's size are in {@link Limits}. */
public final class ReadLimits {
  public static final int LINE_CHARS = 64 << 20;
  public static final int NESTING = 200;
  public static final long UNPACKED_BYTES = 64L << 30;

  /** Beyond this size, data that packs better than the ratio is no graph but a bomb. */
  public static final long SUSPECT_BYTES = 256L << 20;

  public static final int PACKING_RATIO = 200;

  private ReadLimits() {}

  public static void checkNesting(int depth, long line) {
    if (depth > NESTING) {
      throw new Malformed(line, "the nesting is deeper than the limit of " + NESTING);
    }
  }

  /** Refuses a line or a word before room is made for it. */
  public static void checkLength(long chars, long line) {
    if (chars > LINE_CHARS) {
      throw new Malformed(
          line, "the line is longer than the limit of " + LINE_CHARS + " characters");
    }
    Limits.checkHeap(12 * chars, "Reading a line as long as line " + line);
  }
}

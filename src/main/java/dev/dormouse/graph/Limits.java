package dev.dormouse.graph;

import dev.dormouse.ending.Kind;
import java.util.Locale;

/** The largest graph that Dormouse takes, and whether one fits this JVM's heap. Internal. */
public final class Limits {
  public static final int VERTICES = 500_000_000;
  public static final int EDGES = 1_000_000_000;

  private Limits() {}

  /** Refuses, before anything is allocated for it, a graph that could not be built. */
  public static void checkSize(long vertices, long edges) {
    if (vertices > VERTICES) {
      throw new InputException(
          format("%,d vertices are over the limit of %,d.", vertices, VERTICES));
    }
    if (edges > EDGES) {
      throw new InputException(format("%,d edges are over the limit of %,d.", edges, EDGES));
    }
    checkHeap(12 * vertices + 26 * edges, "Holding this graph");
  }

  /** Refuses a job whose live data would not fit, and names the heap that it needs. */
  public static void checkHeap(long bytes, String job) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new InputException(
          Kind.TOO_LARGE,
          format(
              "%s needs at least %,d MiB and the heap has %,d MiB. Set DORMOUSE_OPTS=-Xmx%dm.",
              job, bytes >> 20, heap >> 20, ((bytes >> 27) + 1) << 8),
          null);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}

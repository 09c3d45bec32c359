package dev.dormouse.engine;

import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a run that the heap is full while there is still room to stop it. An actor system that has
 * met an {@link OutOfMemoryError} may never end.
 *
 * <p>The reserve is held softly. The JVM takes it back before it gives up, which is the warning and
 * also frees the room.
 */
public final class HeapReserve {
  private static final int BYTES = (int) Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 16);

  private static volatile @Nullable SoftReference<byte[]> reserve;

  private static volatile byte @Nullable [] spare;

  private HeapReserve() {}

  /** Sets the reserve aside, as a run starts. */
  public static void fill() {
    SoftReference<byte[]> held = reserve;
    if (held == null || held.get() == null) {
      reserve = new SoftReference<>(new byte[BYTES]);
    }
  }

  /** Sets a little room aside for the error, since code that leaks keeps the heap full. */
  public static void keepSpare() {
    if (spare == null) {
      spare = new byte[BYTES / 16];
    }
  }

  /** Frees that room. */
  public static void releaseSpare() {
    spare = null;
  }

  /** Throws if the JVM has needed the reserve. */
  public static void check() {
    SoftReference<byte[]> held = reserve;
    if (held != null && held.get() == null) {
      releaseSpare();
      throw exhausted(new OutOfMemoryError("The reserve is used up."));
    }
  }

  /** What a user is told. */
  public static EngineException exhausted(OutOfMemoryError cause) {
    return exhausted(cause, List.of());
  }

  /** The same, with the algorithms that were running. */
  public static EngineException exhausted(OutOfMemoryError cause, Collection<String> algorithms) {
    return new EngineException(
        "Out of memory"
            + (algorithms.isEmpty() ? "" : " while running " + String.join(" and ", algorithms))
            + ", in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB. Set a larger -Xmx in DORMOUSE_OPTS.",
        cause);
  }
}

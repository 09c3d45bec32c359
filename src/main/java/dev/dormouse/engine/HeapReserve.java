package dev.dormouse.engine;

import java.lang.ref.SoftReference;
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

  private HeapReserve() {}

  /** Sets the reserve aside, as a run starts. */
  public static void fill() {
    SoftReference<byte[]> held = reserve;
    if (held == null || held.get() == null) {
      reserve = new SoftReference<>(new byte[BYTES]);
    }
  }

  /** Throws if the JVM has needed the reserve. */
  public static void check() {
    SoftReference<byte[]> held = reserve;
    if (held != null && held.get() == null) {
      throw exhausted(new OutOfMemoryError("The reserve is used up."));
    }
  }

  /** What a user is told. */
  public static EngineException exhausted(OutOfMemoryError cause) {
    return new EngineException(
        "Out of memory, in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB. Set a larger -Xmx in DORMOUSE_OPTS.",
        cause);
  }
}

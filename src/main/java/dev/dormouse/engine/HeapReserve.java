package dev.dormouse.engine;

import java.lang.ref.SoftReference;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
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

  private static final Set<Use> USES = ConcurrentHashMap.newKeySet();

  /**
   * An algorithm's use of the heap. Any thread may find the heap full, so the error names all that
   * have not ended.
   */
  public static final class Use {
    private final String algorithm;

    private Use(String algorithm) {
      this.algorithm = algorithm;
    }

    /** The algorithm holds no more memory. */
    public void end() {
      USES.remove(this);
    }
  }

  private HeapReserve() {}

  /** Sets the reserve aside, as a run starts. */
  public static void fill() {
    SoftReference<byte[]> held = reserve;
    if (held == null || held.get() == null) {
      reserve = new SoftReference<>(new byte[BYTES]);
    }
  }

  /** Begins a use. It sets a little room aside for the error, since a leak keeps the heap full. */
  public static Use use(String algorithm) {
    if (spare == null) {
      spare = new byte[BYTES / 16];
    }
    Use use = new Use(algorithm);
    USES.add(use);
    return use;
  }

  /** Throws if the JVM has needed the reserve. */
  public static void check() {
    SoftReference<byte[]> held = reserve;
    if (held != null && held.get() == null) {
      spare = null;
      throw exhausted(new OutOfMemoryError("The reserve is used up."));
    }
  }

  /** The full heap behind an error, if any. The JDK wraps one that it meets while it links code. */
  public static @Nullable OutOfMemoryError behind(Throwable error) {
    Throwable cause = error;
    while (cause != null && !(cause instanceof OutOfMemoryError)) {
      cause = cause.getCause();
    }
    return (OutOfMemoryError) cause;
  }

  /** What a user is told. */
  public static EngineException exhausted(OutOfMemoryError cause) {
    spare = null;
    SortedSet<String> algorithms = new TreeSet<>();
    for (Use use : USES) {
      algorithms.add(use.algorithm);
    }
    return new EngineException(
        "Out of memory"
            + (algorithms.isEmpty() ? "" : " while running " + String.join(" and ", algorithms))
            + ", in a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MiB. Set a larger -Xmx in DORMOUSE_OPTS.",
        cause);
  }
}

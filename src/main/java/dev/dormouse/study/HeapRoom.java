package dev.dormouse.study;

import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.run.Engines;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Makes large runs take turns, so that together they fit the heap. Internal. */
public final class HeapRoom {
  private final int mebibytes = (int) (Runtime.getRuntime().maxMemory() >> 20);
  private final Semaphore room = new Semaphore(mebibytes, true);

  /** Does a run's work once there is room for it. */
  public <T> T admit(Settings settings, Graph graph, Supplier<T> work) throws InterruptedException {
    int share = (int) Math.min(mebibytes, (3 * Engines.heapNeeded(settings, graph)) >> 20);
    room.acquire(share);
    try {
      return work.get();
    } finally {
      room.release(share);
    }
  }
}

package dev.dormouse.engine.cluster;

import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.Violation;
import dev.dormouse.engine.Watchdog;
import dev.dormouse.engine.actor.Clock;
import dev.dormouse.engine.actor.Slice;
import dev.dormouse.engine.actor.SlicePlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the JVMs of a cluster say to one another, in the order in which it first happens. */
sealed interface Letter {
  /** The most vertices in a plan's part or in one letter of results, so that none is large. */
  int PART = 8192;

  /** A worker introduces itself. */
  record Hello(int wireVersion, String build, int threads, long pid) implements Letter {}

  /** The coordinator asks whether a worker can run a job. */
  record Offer(String spec) implements Letter {}

  /** It can, if it gives no refusal. */
  record Answer(String spec, String refusal) implements Letter {}

  /** An attempt begins. Worker w gets the slices from w · slicesEach on. */
  record Assign(int attempt, List<Peer> workers, int slicesEach) implements Letter {
    Peer owner(int slice) {
      return workers.get(slice / slicesEach);
    }
  }

  /** The next part of a slice of the latest attempt, and whether it is the slice's last. */
  record Plan(SlicePlan part, boolean last) implements Letter {}

  /** A worker has taken one such part. */
  record Ready(int attempt) implements Letter {}

  /** All workers are ready. */
  record Start() implements Letter {}

  /** A bundle. */
  record ToSlice(int attempt, int slice, Slice.Deliver mail) implements Letter {}

  /** A slice's report, without tallies. */
  record ToClock(int attempt, Clock.Command command) implements Letter {}

  /** The first worker's clock tells the coordinator how far it has come. */
  record Reached(int attempt, long round, int running) implements Letter {}

  /** Events of traced vertices. */
  record Traced(int attempt, List<TraceEvent> events) implements Letter {}

  /** A node on a worker has been computing for long. */
  record Stalled(Watchdog.Stall stall) implements Letter {}

  /** The results of the vertices from some index of the layout on. */
  record Results(int attempt, int firstIndex, List<Tally> tallies) implements Letter {}

  /** A worker has sent all its results, and so many bytes to other workers. */
  record Ended(int attempt, long bytesSent, @Nullable Violation violation) implements Letter {}

  /** A worker's link from another has passed its deadline. */
  record Unheard(int attempt, Peer peer) implements Letter {}

  /** The coordinator asks who has outlived an attempt, and a worker sends the same back. */
  record RollCall(int attempt) implements Letter {}

  /** The engine failed on a worker. */
  record Fault(String reason) implements Letter {}

  /** The coordinator needs a worker no longer, or refuses it for a reason. */
  record Dismiss(String refusal) implements Letter {}

  /** The worker is about to exit. */
  record Bye() implements Letter {}
}

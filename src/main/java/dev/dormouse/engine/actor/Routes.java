package dev.dormouse.engine.actor;

import dev.dormouse.engine.TraceEvent;
import java.util.List;

/**
 * How slices and the clock reach one another, in this JVM or beyond it. Nothing is lost on the way.
 */
public interface Routes {
  /** Sends mail to a slice. */
  void toSlice(int slice, Slice.Deliver mail);

  /** Sends to the clock. */
  void toClock(Clock.Command command);

  /** Sends events to whoever keeps the trace, and gives up the list. */
  void toTrace(List<TraceEvent> events);
}

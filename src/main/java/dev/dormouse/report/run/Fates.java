package dev.dormouse.report.run;

import dev.dormouse.engine.Counter;
import dev.dormouse.engine.Execution;
import dev.dormouse.engine.Tally;
import dev.dormouse.engine.TraceEvent;
import dev.dormouse.engine.TraceEvent.Kind;
import dev.dormouse.experiment.Result;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says what became of each message. Engines only record that one was lost, as some learn of that
 * before they know why. The reason follows from how its receiver's run went.
 */
final class Fates {
  private final Execution execution;
  private @Nullable TraceEvent lastWake;

  Fates(Result result) {
    execution = result.execution();
  }

  /** Takes each event in turn, and gives the fate of one that is a message at its receiver. */
  Optional<String> of(TraceEvent event) {
    if (event.kind() == Kind.WAKE) {
      lastWake = event;
    }
    return Optional.ofNullable(
        switch (event.kind()) {
          case DELIVER -> "delivered";
          case DROP -> "dropped";
          case COLLIDE -> "collided";
          case LOSE -> whyLost(event.vertex(), event.round());
          case WAKE, SEND, NOTE, TEXT_NOTE, FINISH, CRASH -> null;
        });
  }

  private String whyLost(int vertex, long round) {
    Tally tally = execution.tallies().get(vertex);
    long crashedIn = tally.get(Counter.CRASHED_IN);
    if (lastWake != null && lastWake.vertex() == vertex && lastWake.round() == round) {
      return "collided"; // A radio that is awake misses a message only while it sends itself.
    } else if (crashedIn > 0) {
      return round >= crashedIn ? "crashed" : "asleep";
    }
    boolean hasEnded =
        tally.output() != null
            || tally.get(Counter.GAVE_UP_IN) > 0
            || execution.violation().filter(broken -> broken.vertex() == vertex).isPresent();
    return hasEnded && round > tally.get(Counter.LAST_ROUND) ? "finished" : "asleep";
  }
}

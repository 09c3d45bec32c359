package dev.dormouse.engine;

import java.util.List;
import java.util.function.Consumer;

/** Hears how a run is going. It is called often and from any thread, so it must be quick. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (round, running) -> {};

  /** A round has ended, and some vertices are still running. */
  void roundEnded(long round, int running);

  /** Some events of traced vertices. They come in no order, except those of one vertex. */
  default void traced(List<TraceEvent> events) {}

  /** The run starts over, and the events so far will come again. */
  default void restarted() {}

  /** A sentence that the user should see now. */
  default void notice(String sentence) {}

  /** Hears only those sentences. */
  static Progress ofNotices(Consumer<String> notices) {
    return new Progress() {
      @Override
      public void roundEnded(long round, int running) {}

      @Override
      public void notice(String sentence) {
        notices.accept(sentence);
      }
    };
  }

  /** A node has been computing for seconds. To end the run, throw. */
  default void stalled(Watchdog.Stall stall) {}

  /** Passes everything on to another listener, except what a subclass takes for itself. */
  abstract class Relay implements Progress {
    private final Progress listener;

    protected Relay(Progress listener) {
      this.listener = listener;
    }

    @Override
    public void roundEnded(long round, int running) {
      listener.roundEnded(round, running);
    }

    @Override
    public void traced(List<TraceEvent> events) {
      listener.traced(events);
    }

    @Override
    public void restarted() {
      listener.restarted();
    }

    @Override
    public void notice(String sentence) {
      listener.notice(sentence);
    }
  }
}

package dev.dormouse.engine;

/** Hears how a run is going. It is called often and from any thread, so it must be quick. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing. */
  Progress NONE = (round, running) -> {};

  /** A round has ended, and some vertices are still running. */
  void roundEnded(long round, int running);
}

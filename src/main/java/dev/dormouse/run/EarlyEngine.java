package dev.dormouse.run;

import dev.dormouse.engine.Engine;
import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/**
 * An engine that starts on another core while the caller loads a graph. One that waits for a user's
 * own workers starts only when it is asked for, so that bad input does not cost them. Internal.
 */
public final class EarlyEngine implements AutoCloseable {
  private final FutureTask<Engine> opening;
  private boolean begun;

  /** Begins to open the engine that the settings ask for. */
  public EarlyEngine(Settings settings, Consumer<String> notices) {
    opening = new FutureTask<>(() -> Engines.open(settings, notices));
    begun = Keys.WORKERS.in(settings) == 0;
    if (begun) {
      new Thread(opening, "engine-start").start();
    }
  }

  /** Waits for the engine, or throws what opening it threw. */
  public Engine get() {
    begun = true;
    opening.run(); // Does nothing if another thread has begun.
    return Futures.await(opening);
  }

  @Override
  public void close() {
    Engine engine;
    try {
      engine = begun ? get() : null;
    } catch (InputException | EngineException neverOpened) {
      return;
    }
    if (engine != null) {
      engine.close();
    }
  }
}

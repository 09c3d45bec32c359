package dev.dormouse.run;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.UserAlgorithms;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.model.Algorithm;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Prepares many runs, and reads each radio profile only once for them all. */
public final class Runs {
  private final Map<String, Radio> radios = new ConcurrentHashMap<>();

  /** A run of the algorithm that the settings name. */
  public Run of(LoadedGraph input, Settings settings) {
    return new Run(input, settings, Catalog.find(settings), radio(settings));
  }

  /** A run of an algorithm that is an object in this JVM. */
  public Run of(LoadedGraph input, Settings settings, Algorithm<?> own) {
    if (settings.onWorkers()) {
      throw new InputException(
          "An object cannot go to workers. Name the algorithm's class instead.");
    }
    return new Run(input, settings, UserAlgorithms.of(own), radio(settings));
  }

  private Radio radio(Settings settings) {
    return radios.computeIfAbsent(Keys.RADIO.in(settings), Radio::load);
  }
}

package dev.dormouse.run;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.model.Algorithm;
import dev.dormouse.usercode.UserAlgorithm;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Prepares many runs, and reads each radio profile only once for them all. */
public final class Runs {
  private final Map<String, Radio> radios = new ConcurrentHashMap<>();

  /** A run of the algorithm that the settings name. */
  public Run of(LoadedGraph input, Settings settings) {
    return new Run(input, settings, Catalog.find(settings), radio(settings), Optional.empty());
  }

  /** The same, where the algorithm or the checker may be an object in this JVM. */
  public Run of(
      LoadedGraph input,
      Settings settings,
      Optional<Algorithm<?>> own,
      Optional<Checker<?>> checker) {
    if (own.isPresent() && settings.onWorkers()) {
      throw new InputException(
          "An object cannot go to workers. Name the algorithm's class instead.");
    }
    return new Run(
        input,
        settings,
        own.map(UserAlgorithm::of).map(Description::of).orElseGet(() -> Catalog.find(settings)),
        radio(settings),
        checker);
  }

  private Radio radio(Settings settings) {
    return radios.computeIfAbsent(Keys.RADIO.in(settings), Radio::load);
  }
}

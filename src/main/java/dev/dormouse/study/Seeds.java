package dev.dormouse.study;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import java.util.function.BiConsumer;

/**
 * One graph source under several seeds. A file is read once, and a generator runs for each.
 * Internal.
 */
public final class Seeds {
  private Seeds() {}

  /**
   * Hands over the settings and the graph for each of some seeds, from the settings' own on.
   * Returns the first graph.
   */
  public static LoadedGraph forEach(
      String source, Settings settings, int count, BiConsumer<Settings, LoadedGraph> action) {
    if (count < 1) {
      throw new InputException("--seeds must be at least 1.");
    }
    LoadedGraph input = settings.load(source);
    for (int i = 0; i < count; i++) {
      Settings seeded = Keys.SEED.set(settings, Long.toString(settings.seed() + i));
      action.accept(seeded, i > 0 && GraphSource.isGenerator(source) ? seeded.load(source) : input);
    }
    return input;
  }
}

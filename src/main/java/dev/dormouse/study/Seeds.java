package dev.dormouse.study;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;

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
    List<Long> seeds = from(settings, count);
    LoadedGraph input = settings.load(source);
    for (long seed : seeds) {
      Settings seeded = Keys.SEED.set(settings, Long.toString(seed));
      action.accept(
          seeded,
          seed != settings.seed() && GraphSource.isGenerator(source) ? seeded.load(source) : input);
    }
    return input;
  }

  /** Some seeds, from the settings' own on. */
  public static List<Long> from(Settings settings, int count) {
    if (count < 1) {
      throw new InputException("--seeds must be at least 1.");
    }
    return LongStream.range(0, count).mapToObj(i -> settings.seed() + i).toList();
  }
}

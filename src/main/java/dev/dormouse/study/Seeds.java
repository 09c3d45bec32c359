package dev.dormouse.study;

import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.GraphSource;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;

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
      Settings seeded = settings.with("seed", Long.toString(settings.seed() + i));
      action.accept(seeded, i > 0 && GraphSource.isGenerator(source) ? seeded.load(source) : input);
    }
    return input;
  }

  /** The middle value, or the mean of the middle two. */
  public static OptionalDouble median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2);
  }
}

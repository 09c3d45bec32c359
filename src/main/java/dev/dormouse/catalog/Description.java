package dev.dormouse.catalog;

import dev.dormouse.experiment.SettingRule;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/**
 * All that Dormouse knows about one algorithm.
 *
 * @param name what {@code --algorithm} calls it
 * @param summary a line about it
 * @param builder makes it for a graph's size and some settings
 * @param verifier knows its problem, and checks its outputs
 * @param settings the settings that it reads, with their rules; their defaults are in {@code
 *     reference.conf}
 * @param work about how many awake rounds all nodes together take on a graph, where that can be far
 *     more than its size
 * @param origin whose code it is
 */
public record Description(
    String name,
    String summary,
    Function<Setup, Algorithm<?>> builder,
    Verifier verifier,
    Map<String, SettingRule> settings,
    ToDoubleBiFunction<Graph, Setup> work,
    Origin origin) {
  /** Whose code an algorithm is. */
  public sealed interface Origin {}

  /** It is part of Dormouse, and always ends. */
  public record Bundled() implements Origin {}

  /**
   * It is a user's, and a hash of its code tells its versions apart. The warnings are about that
   * code.
   */
  public record UserCode(String fingerprint, List<String> warnings) implements Origin {}

  /** A bundled algorithm that reads no setting of its own, and suits every graph. */
  static Description of(
      String name, String summary, Function<Setup, Algorithm<?>> builder, Verifier verifier) {
    return new Description(
        name, summary, builder, verifier, Map.of(), (graph, setup) -> 0, new Bundled());
  }

  Description reading(Map<String, SettingRule> rules) {
    return new Description(name, summary, builder, verifier, rules, work, origin);
  }

  Description costing(ToDoubleBiFunction<Graph, Setup> estimate) {
    return new Description(name, summary, builder, verifier, settings, estimate, origin);
  }

  Description from(Origin other) {
    return new Description(name, summary, builder, verifier, settings, work, other);
  }

  /** The hash of a user's code. */
  public Optional<String> fingerprint() {
    return origin instanceof UserCode code ? Optional.of(code.fingerprint()) : Optional.empty();
  }

  /** Whether it builds trees, whose schedules rest on every message arriving. */
  public boolean buildsTrees() {
    return settings.keySet().stream().anyMatch(key -> key.endsWith("component-bound"));
  }

  /** What seems wrong with a user's code. */
  public List<String> warnings() {
    return origin instanceof UserCode code ? code.warnings() : List.of();
  }

  /**
   * Why the algorithm would take too long to emulate, if its work is over some number of awake
   * rounds.
   */
  public Optional<String> tooSlow(Graph graph, Setup setup, double most) {
    double estimate = work.applyAsDouble(graph, setup);
    return estimate > most
        ? Optional.of(
            String.format(
                Locale.ROOT, "its nodes would be awake for about %.1e rounds in all", estimate))
        : Optional.empty();
  }

  /** The algorithm, as every node of a run gets it. */
  public Algorithm<?> build(Setup setup) {
    try {
      return builder.apply(setup);
    } catch (ArithmeticException e) {
      throw new InputException(
          "With " + setup.resolved() + " the schedule has more than 2^63 rounds.", e);
    }
  }
}

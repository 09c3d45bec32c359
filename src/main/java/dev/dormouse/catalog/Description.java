package dev.dormouse.catalog;

import dev.dormouse.experiment.SettingRule;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * All that Dormouse knows about one algorithm.
 *
 * @param name what {@code --algorithm} calls it
 * @param summary a line about it
 * @param builder makes it for a graph's size and some settings
 * @param verifier knows its problem, and checks its outputs
 * @param settings the settings that it reads, with their rules; their defaults are in {@code
 *     reference.conf}
 * @param objection why it does not suit a graph, if it does not
 * @param origin whose code it is
 */
public record Description(
    String name,
    String summary,
    Function<Setup, Algorithm<?>> builder,
    Verifier verifier,
    Map<String, SettingRule> settings,
    Function<Setup, Optional<String>> objection,
    Origin origin) {
  /** Whose code an algorithm is. */
  public sealed interface Origin {}

  /** It is part of Dormouse, and always ends. */
  public record Bundled() implements Origin {}

  /** It is a user's, and a hash of its code tells its versions apart. */
  public record UserCode(String fingerprint) implements Origin {}

  /** A bundled algorithm that reads no setting of its own, and suits every graph. */
  static Description of(
      String name, String summary, Function<Setup, Algorithm<?>> builder, Verifier verifier) {
    return new Description(
        name, summary, builder, verifier, Map.of(), setup -> Optional.empty(), new Bundled());
  }

  Description reading(Map<String, SettingRule> rules) {
    return new Description(name, summary, builder, verifier, rules, objection, origin);
  }

  Description unless(Function<Setup, Optional<String>> unsuited) {
    return new Description(name, summary, builder, verifier, settings, unsuited, origin);
  }

  Description from(Origin other) {
    return new Description(name, summary, builder, verifier, settings, objection, other);
  }

  /** The hash of a user's code. */
  public Optional<String> fingerprint() {
    return origin instanceof UserCode code ? Optional.of(code.fingerprint()) : Optional.empty();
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

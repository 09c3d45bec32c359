package dev.dormouse.catalog;

import dev.dormouse.experiment.Schema;
import dev.dormouse.experiment.SettingRule;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds an algorithm's description by its name. */
public final class Catalog {
  /** Tells {@link Settings}, which cannot see this package, of the algorithms' own settings. */
  public static final class SettingRules implements Schema.Extension {
    @Override
    public Map<String, SettingRule> rules() {
      Map<String, SettingRule> rules = new HashMap<>();
      BUNDLED.forEach(description -> rules.putAll(description.settings()));
      return rules;
    }
  }

  private static final List<Description> BUNDLED =
      Stream.of(
              AwakeMisFamily.ALL, TreeFamily.MIS, Baselines.ALL, ColourFamily.ALL, TreeFamily.TREES)
          .flatMap(List::stream)
          .toList();

  private Catalog() {}

  /** The bundled algorithms. */
  public static List<Description> bundled() {
    return BUNDLED;
  }

  /** Their names. */
  public static List<String> names() {
    return BUNDLED.stream().map(Description::name).toList();
  }

  /** Those for one problem. */
  public static List<Description> solving(Verifier.Problem problem) {
    return BUNDLED.stream()
        .filter(description -> description.verifier().problem() == problem)
        .toList();
  }

  /** The algorithm that the settings name: a bundled one, a source file or a class. */
  public static Description find(Settings settings) {
    String name = settings.text("algorithm");
    return BUNDLED.stream()
        .filter(description -> description.name().equals(name))
        .findFirst()
        .or(() -> UserAlgorithms.find(name, settings.text("classpath")))
        .orElseThrow(
            () ->
                new InputException(
                    "There is no algorithm "
                        + name
                        + ", and no such class on the --classpath. "
                        + Spelling.hint(name, names())));
  }
}

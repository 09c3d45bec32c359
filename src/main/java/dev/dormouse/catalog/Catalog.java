package dev.dormouse.catalog;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds an algorithm's description by its name. */
public final class Catalog {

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
  public static List<Description> solving(String problem) {
    return BUNDLED.stream()
        .filter(description -> description.problemName().equals(problem))
        .toList();
  }

  /** The bundled one of some name. */
  static Optional<Description> named(String name) {
    return BUNDLED.stream().filter(description -> description.name().equals(name)).findFirst();
  }

  /** The algorithm that the settings name: a bundled one, a source file or a class. */
  public static Description find(Settings settings) {
    String name = Keys.ALGORITHM.in(settings);
    return named(name)
        .or(() -> UserAlgorithms.find(name, Keys.CLASSPATH.files(settings)))
        .orElseThrow(
            () ->
                new InputException(
                    "There is no algorithm "
                        + name
                        + ", and no such class on the --classpath. "
                        + Spelling.hint(name, names())));
  }
}

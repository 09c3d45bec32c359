package dev.dormouse.catalog;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Hashes;
import dev.dormouse.support.Spelling;
import dev.dormouse.usercode.AlgorithmFolder;
import dev.dormouse.usercode.CodeFinder;
import dev.dormouse.usercode.UserAlgorithm;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds an algorithm's description by its name. */
public final class Catalog {

  private static final List<Description> BUNDLED =
      Stream.of(
              AwakeMisFamily.ALL,
              TreeFamily.MIS,
              Baselines.ALL,
              ColourFamily.ALL,
              Baselines.MATCHING,
              TreeFamily.TREES)
          .flatMap(List::stream)
          .toList();

  private static final List<String> NAMES = BUNDLED.stream().map(Description::name).toList();

  private static final Pattern OTHER_LANGUAGE =
      Pattern.compile("(?i).*\\.(ipynb|r|jl|m|c|cc|cpp|rs|go|js|ts|kt|scala)");

  private Catalog() {}

  /** The bundled algorithms. */
  public static List<Description> bundled() {
    return BUNDLED;
  }

  /** Their names. */
  public static List<String> names() {
    return NAMES;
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
        .orElseGet(
            () ->
                Description.of(
                    CodeFinder.algorithm(name, settings).orElseGet(() -> withoutAlgorithm(name))));
  }

  private static UserAlgorithm withoutAlgorithm(String name) {
    if (!CodeFinder.isSource(name)) {
      throw new InputException(unknown(name));
    }
    return new UserAlgorithm.Broken(
        name, Hashes.ofFile(name), name + " must have " + CodeFinder.lack(name) + ".");
  }

  private static String unknown(String name) {
    return OTHER_LANGUAGE.matcher(name).matches()
        ? "Dormouse cannot run "
            + name
            + ", since algorithms are written in Java or Python."
            + " docs/own-algorithm.md shows how in one .java file, and docs/python.md in one .py file."
        : "There is no algorithm "
            + name
            + ", and no such class on the --classpath. "
            + Spelling.hint(name, names());
  }

  /**
   * Some names, with each folder replaced by the source files under it. A file with no algorithm is
   * taken for a helper, and left out with a notice, if it lies beside or below one that has one.
   */
  public static List<String> expand(
      List<String> names, Settings settings, Consumer<String> notices) {
    return names.stream()
        .flatMap(
            name ->
                named(name).isEmpty() && new File(name).isDirectory()
                    ? AlgorithmFolder.list(Path.of(name), settings, notices).stream()
                    : Stream.of(name))
        .toList();
  }
}

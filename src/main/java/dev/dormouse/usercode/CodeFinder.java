package dev.dormouse.usercode;

import static java.util.stream.Collectors.joining;

import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.support.Hashes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * Finds a user's code by its name. A command asks for the same code several times, so it is kept
 * for as long as its files stay the same. Internal.
 */
public final class CodeFinder {
  private record Origin(String name, List<Path> classpath, Optional<String> python) {
    Origin(String name, Settings settings) {
      this(name, Keys.CLASSPATH.files(settings), Keys.PYTHON.in(settings));
    }
  }

  private record Loaded<T>(T code, String stamp) {}

  private static final Map<Origin, Loaded<UserAlgorithm>> ALGORITHMS = new HashMap<>();
  private static final Map<Origin, Loaded<UserChecker>> CHECKERS = new HashMap<>();

  private CodeFinder() {}

  /**
   * The source file or the class of some name. It is empty if there is no such class, or the file
   * declares no algorithm.
   */
  public static Optional<UserAlgorithm> algorithm(String name, Settings settings) {
    try {
      return kept(
          ALGORITHMS,
          new Origin(name, settings),
          () ->
              name.endsWith(PythonCode.ENDING)
                  ? PythonCode.algorithmIn(Source.read(Path.of(name)), settings)
                  : UserClass.find(name, Keys.CLASSPATH.files(settings), Algorithm.class)
                      .map(JavaAlgorithm::new));
    } catch (InputException e) {
      if (!isSource(name) || !e.kind().isFault()) {
        throw e;
      }
      return Optional.of(
          new UserAlgorithm.Broken(name, Hashes.ofFile(name), String.valueOf(e.getMessage())));
    }
  }

  /** The checker that the settings name, if they name one. */
  public static Optional<UserChecker> checker(Settings settings) {
    return Keys.CHECKER.in(settings).map(name -> checker(name, settings));
  }

  private static UserChecker checker(String name, Settings settings) {
    try {
      return kept(
              CHECKERS,
              new Origin(name, settings),
              () ->
                  name.endsWith(PythonCode.ENDING)
                      ? PythonCode.checkerIn(Source.read(Path.of(name)), settings)
                      : UserClass.find(name, Keys.CLASSPATH.files(settings), Checker.class)
                          .map(code -> code))
          .orElseThrow(
              () ->
                  new InputException(
                      "The checker "
                          + name
                          + " is neither a .java file with a top-level class that"
                          + " implements Checker, nor such a class on the --classpath,"
                          + " nor a .py file with a @dormouse.checker."));
    } catch (InputException notTheAlgorithms) {
      throw new InputException(String.valueOf(notTheAlgorithms.getMessage()), notTheAlgorithms);
    }
  }

  /** Whether a name is that of a source file. */
  public static boolean isSource(String name) {
    return !Keys.sourceFile(name).isEmpty();
  }

  /** What a source file lacks if it gives no algorithm. */
  public static String lack(String name) {
    return name.endsWith(PythonCode.ENDING)
        ? "an async def with @dormouse.algorithm"
        : "a top-level class that implements Algorithm";
  }

  private static synchronized <T extends UserCode> Optional<T> kept(
      Map<Origin, Loaded<T>> cache, Origin origin, Supplier<Optional<T>> load) {
    for (Path entry : origin.classpath) {
      if (!Files.exists(entry)) {
        throw new InputException("There is no " + entry + ", which is on the --classpath.");
      }
    }
    Loaded<T> known = cache.get(origin);
    if (known != null && known.stamp.equals(stamp(origin, known.code))) {
      return Optional.of(known.code);
    }
    Optional<T> found = load.get();
    found.ifPresent(code -> cache.put(origin, new Loaded<>(code, stamp(origin, code))));
    return found;
  }

  /** The content of the sources, and the size and age of the classes, which may be many. */
  private static String stamp(Origin origin, UserCode code) {
    Stream<String> sources =
        code.files().stream().filter(Files::exists).map(file -> Hashes.ofFile(file.toString()));
    Stream<String> classes =
        origin.classpath.stream()
            .map(Path::toFile)
            .flatMap(
                entry ->
                    entry.isDirectory()
                        ? FileUtils.listFiles(entry, new String[] {"class"}, true).stream()
                        : Stream.of(entry))
            .map(file -> file + " " + file.length() + " " + file.lastModified());
    return Hashes.ofText(Stream.concat(sources, classes).collect(joining(" ")));
  }
}

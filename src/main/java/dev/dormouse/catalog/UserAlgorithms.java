package dev.dormouse.catalog;

import dev.dormouse.check.Checker;
import dev.dormouse.engine.SourceLine;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Charges;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.support.Hashes;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Algorithms and checkers from a user's source file, class or object. */
public final class UserAlgorithms {
  /**
   * The cause of an {@link InputException} that one user's code is to blame for, and not the
   * settings or the graph.
   */
  public static final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A sweep asks for the same code many times, and it is compiled once. */
  private static final Map<List<String>, Optional<Description>> ALGORITHMS =
      new ConcurrentHashMap<>();

  private static final Map<List<String>, Optional<UserClass>> CHECKERS = new ConcurrentHashMap<>();

  private UserAlgorithms() {}

  /** Whether an algorithm's name is that of a source file. */
  public static boolean isSource(String name) {
    return !Keys.sourceFile(name).isEmpty();
  }

  private static List<String> version(String name, List<Path> classpath) {
    for (Path entry : classpath) {
      if (!Files.exists(entry)) {
        throw new InputException("There is no " + entry + ", which is on the --classpath.");
      }
    }
    return List.of(name, classpath.toString(), isSource(name) ? Hashes.ofFile(name) : "");
  }

  /**
   * Empty if there is no such class, or the file has no algorithm. A file that does not compile is
   * described too, and says why when it is built.
   */
  static Optional<Description> find(String name, List<Path> classpath) {
    return ALGORITHMS.computeIfAbsent(version(name, classpath), key -> load(name, classpath));
  }

  private static Optional<Description> load(String name, List<Path> classpath) {
    try {
      return UserClass.find(name, classpath, Algorithm.class)
          .map(
              code ->
                  describe(
                      code.type(),
                      setup ->
                          (Algorithm<?>)
                              create(
                                  code.fresh(UserAlgorithms.class.getClassLoader()),
                                  setup.network()),
                      code.fingerprint()));
    } catch (InputException e) {
      if (!isSource(name)) {
        throw e;
      }
      return Optional.of(unusable(name, String.valueOf(e.getMessage())));
    }
  }

  /** A source file that gives no algorithm, and says why when it is built. */
  static Description unusable(String file, String why) {
    return Description.ofUser(
        file,
        setup -> {
          throw new InputException(why);
        },
        new Description.UserCode(
            Hashes.ofFile(file), List.of(), List.of(), Optional.of(why), false));
  }

  private static Description describe(
      Class<?> type, Function<Setup, Algorithm<?>> builder, String fingerprint) {
    return Description.ofUser(
        type.getName(),
        builder,
        new Description.UserCode(
            fingerprint,
            CodeReview.of(type),
            OwnClasses.of(type),
            Optional.empty(),
            OwnClasses.mention(type, Charges.NAME)
                || OwnClasses.mention(type, Baselines.FULLEST_FIRST.name())));
  }

  /** An algorithm that is an object in this JVM. */
  public static Description of(Algorithm<?> algorithm) {
    return describe(algorithm.getClass(), setup -> algorithm, "an object");
  }

  private static Optional<UserClass> checkerClass(Settings settings) {
    List<Path> classpath = Keys.CLASSPATH.files(settings);
    return Keys.CHECKER
        .in(settings)
        .map(
            name ->
                CHECKERS
                    .computeIfAbsent(
                        version(name, classpath),
                        key -> UserClass.find(name, classpath, Checker.class))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "The checker "
                                    + name
                                    + " is neither a .java file with a top-level class that implements Checker, nor such a class on the --classpath.")));
  }

  /** The hash of the checker that the settings name. */
  public static Optional<String> checkerFingerprint(Settings settings) {
    return checkerClass(settings).map(UserClass::fingerprint);
  }

  /**
   * That checker. It shares an algorithm's classes from the {@code --classpath}, which its outputs
   * may be of.
   */
  public static Optional<Checker<?>> checker(
      Settings settings, Algorithm<?> judged, Network network) {
    return checkerClass(settings)
        .map(code -> (Checker<?>) create(code.fresh(judged.getClass().getClassLoader()), network));
  }

  private static <T> T create(Class<T> type, Network network) {
    try {
      boolean takesNetwork =
          Stream.of(type.getDeclaredConstructors())
              .anyMatch(made -> List.of(made.getParameterTypes()).equals(List.of(Network.class)));
      Constructor<T> constructor =
          takesNetwork ? type.getDeclaredConstructor(Network.class) : type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return takesNetwork ? constructor.newInstance(network) : constructor.newInstance();
    } catch (InvocationTargetException | LinkageError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new InputException(
          "Constructing "
              + type.getName()
              + " threw "
              + cause
              + SourceLine.in(cause.getStackTrace())
              + ".",
          new Unusable().initCause(e));
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          type.getName() + " needs a constructor that takes nothing, or a Network.",
          new Unusable());
    }
  }
}

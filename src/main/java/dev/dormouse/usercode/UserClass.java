package dev.dormouse.usercode;

import static java.util.stream.Collectors.joining;

import dev.dormouse.engine.ExitCall;
import dev.dormouse.engine.cluster.Build;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.support.Hashes;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A user's class, from a source file or the {@code --classpath}. If it has static state, it is
 * loaded anew for each run, so that it carries nothing from one run to the next.
 */
final class UserClass {
  /**
   * Where a class comes from.
   *
   * @param name that of the class, or of its source file
   * @param hash that of the source file, so that an edited one is another origin
   */
  record Origin(String name, List<Path> classpath, String hash) {
    static Origin of(String name, List<Path> classpath) {
      for (Path entry : classpath) {
        if (!Files.exists(entry)) {
          throw new InputException("There is no " + entry + ", which is on the --classpath.");
        }
      }
      return new Origin(name, classpath, UserAlgorithm.isSource(name) ? Hashes.ofFile(name) : "");
    }
  }

  private static final ClassLoader OURS = UserClass.class.getClassLoader();

  private final Map<String, byte[]> compiled;
  private final URLClassLoader classpath;
  private final Class<?> type;
  private final String fingerprint;
  private final boolean mayKeepState;

  /** Of code with no static state, the one copy that serves beside each other class. */
  private final ClassValue<Class<?>> copyBeside =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> other) {
          return load(type.getName(), other.getClassLoader());
        }
      };

  /**
   * Finds a class by its name, or the one class of some kind in a source file. Empty if there is no
   * such class.
   */
  static Optional<UserClass> find(Origin origin, Class<?> kind) {
    try {
      return UserAlgorithm.isSource(origin.name())
          ? inFile(Path.of(origin.name()), origin.classpath(), kind)
          : Optional.of(named(origin.name(), loaderOf(origin.classpath()), kind));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      throw new InputException("Cannot load " + origin.name() + ": " + e + ".", e);
    }
  }

  private UserClass(
      Map<String, byte[]> compiled, URLClassLoader classpath, String name, String fingerprint) {
    this.compiled = compiled;
    this.classpath = classpath;
    this.fingerprint = fingerprint;
    type = load(name, OURS);
    mayKeepState = StaticState.isPossibleIn(type);
  }

  private static UserClass named(String name, URLClassLoader classpath, Class<?> kind)
      throws ClassNotFoundException {
    Class<?> found = Class.forName(name, false, classpath);
    if (!isA(kind, found)) {
      throw new InputException(
          "The class "
              + name
              + " is abstract, or does not implement "
              + kind.getSimpleName()
              + ".");
    }
    return new UserClass(Map.of(), classpath, name, Build.fingerprint(found));
  }

  private static Optional<UserClass> inFile(Path file, List<Path> classpath, Class<?> kind)
      throws IOException, ClassNotFoundException {
    SourceCompiler.Compiled made = SourceCompiler.compile(file, classpath);
    String fingerprint =
        made.sources().values().stream().distinct().map(Hashes::ofFile).collect(joining());
    List<UserClass> found = candidates(made, classpath, kind, fingerprint, file.toString()::equals);
    List<UserClass> chosen =
        found.stream()
            .filter(one -> file.endsWith(one.type.getSimpleName() + ".java"))
            .findFirst()
            .map(List::of)
            .orElseGet(() -> unusedAmong(found));
    if (chosen.size() != 1 && !found.isEmpty()) {
      throw new InputException(
          file
              + " has several classes that implement "
              + kind.getSimpleName()
              + ". Name one as the file is named.");
    }
    return chosen.stream().findFirst();
  }

  /**
   * The top-level classes of some kind in some of the sources, or else their static nested ones.
   */
  static List<UserClass> candidates(
      SourceCompiler.Compiled made,
      List<Path> entries,
      Class<?> kind,
      String fingerprint,
      Predicate<String> wantedSource)
      throws IOException, ClassNotFoundException {
    URLClassLoader classpath = loaderOf(entries);
    ClassLoader loader = new UserLoader(made.classes(), classpath, OURS);
    List<UserClass> topLevel = new ArrayList<>();
    List<UserClass> nested = new ArrayList<>();
    for (Map.Entry<String, String> origin : made.sources().entrySet()) {
      Class<?> one = loader.loadClass(origin.getKey());
      boolean isTopLevel = one.getEnclosingClass() == null;
      if (wantedSource.test(origin.getValue())
          && isA(kind, one)
          && (isTopLevel || Modifier.isStatic(one.getModifiers()))) {
        (isTopLevel ? topLevel : nested)
            .add(new UserClass(made.classes(), classpath, one.getName(), fingerprint));
      }
    }
    return topLevel.isEmpty() ? nested : topLevel;
  }

  /** Those of some classes that none of the others uses. */
  static List<UserClass> unusedAmong(List<UserClass> classes) {
    Set<String> used =
        classes.stream()
            .flatMap(one -> OwnClasses.of(one.type).stream().skip(1))
            .map(Class::getName)
            .collect(Collectors.toSet());
    return classes.stream().filter(one -> !used.contains(one.type.getName())).toList();
  }

  /** The same code, loaded once more. */
  UserClass copy() {
    return new UserClass(compiled, classpath, type.getName(), fingerprint);
  }

  private static boolean isA(Class<?> kind, Class<?> type) {
    return kind.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
  }

  private static URLClassLoader loaderOf(List<Path> entries) throws IOException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, OURS);
  }

  /** The class as it was first loaded, for reading its code. */
  Class<?> type() {
    return type;
  }

  /** A hash that tells the versions of the code apart. */
  String fingerprint() {
    return fingerprint;
  }

  /**
   * A hash of the classes from the {@code --classpath} that its code leads to, if there are any.
   */
  Optional<String> helpersFingerprint() {
    if (classpath.getURLs().length == 0) {
      return Optional.empty();
    }
    return OwnClasses.allReachedFrom(type).stream()
        .filter(helper -> !compiled.containsKey(helper.getName()))
        .map(helper -> Hashes.ofBytes(OwnClasses.code(helper)))
        .sorted()
        .reduce((hashes, next) -> Hashes.ofText(hashes + next));
  }

  /** An instance of this class, which is an algorithm, with its static fields as new. */
  Algorithm<?> newAlgorithm(Network network) {
    try {
      return (Algorithm<?>) create(fresh(), network);
    } catch (InputException e) {
      if (mayKeepState) {
        throw e;
      }
      // A class whose initializer has failed gives the true cause only the first time.
      return (Algorithm<?>) create(load(type.getName(), OURS), network);
    }
  }

  private Class<?> fresh() {
    return mayKeepState ? load(type.getName(), OURS) : type;
  }

  /**
   * The class with its static fields as new. It shares another's classes from the {@code
   * --classpath}.
   */
  Class<?> freshBeside(Class<?> other) {
    if (classpath.getURLs().length == 0) {
      return fresh();
    }
    return mayKeepState ? load(type.getName(), other.getClassLoader()) : copyBeside.get(other);
  }

  private Class<?> load(String name, ClassLoader parent) {
    try {
      return new UserLoader(compiled, classpath, parent).loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new InputException("The class " + name + " has gone from the --classpath.", e);
    }
  }

  /** An instance, by a constructor that takes the network or else by one that takes nothing. */
  static <T> T create(Class<T> type, Network network) {
    try {
      boolean takesNetwork =
          Stream.of(type.getDeclaredConstructors())
              .anyMatch(made -> List.of(made.getParameterTypes()).equals(List.of(Network.class)));
      Constructor<T> constructor =
          takesNetwork ? type.getDeclaredConstructor(Network.class) : type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return takesNetwork ? constructor.newInstance(network) : constructor.newInstance();
    } catch (InvocationTargetException | LinkageError | ExitCall e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError full) {
        throw full;
      } else if (cause instanceof ExitCall) {
        throw CodeFault.thrownBy("Constructing " + type.getName(), cause);
      }
      throw new InputException(
          "Constructing " + type.getName() + " " + ExitCall.deed(cause) + ".",
          new Unusable().initCause(e));
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          type.getName() + " needs a constructor that takes nothing, or a Network.",
          new Unusable());
    }
  }
}

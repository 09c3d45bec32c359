package dev.dormouse.usercode;

import static java.util.stream.Collectors.joining;

import dev.dormouse.check.Checker;
import dev.dormouse.ending.Kind;
import dev.dormouse.engine.EngineException;
import dev.dormouse.engine.ExitCall;
import dev.dormouse.engine.UserFault;
import dev.dormouse.engine.cluster.Build;
import dev.dormouse.graph.InputException;
import dev.dormouse.model.Algorithm;
import dev.dormouse.model.Network;
import dev.dormouse.support.Hashes;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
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
final class UserClass implements UserChecker {
  private static final ClassLoader OURS = UserClass.class.getClassLoader();

  private final ClassFiles classes;
  private final Class<?> type;
  private final String fingerprint;
  private final List<Path> files;
  private final boolean mayKeepState;

  /** Of code with no static state, the one copy that serves beside each other class. */
  private final ClassValue<Class<?>> copyBeside =
      new ClassValue<>() {
        @Override
        protected Class<?> computeValue(Class<?> other) {
          return load(type.getName(), other.getClassLoader());
        }
      };

  private UserClass(ClassFiles classes, String name, String fingerprint, List<Path> files) {
    this.classes = classes;
    this.fingerprint = fingerprint;
    this.files = files;
    type = load(name, OURS);
    mayKeepState = StaticState.isPossibleIn(type);
  }

  /**
   * Finds a class by its name, or the one class of some kind in a source file. Empty if there is no
   * such class.
   */
  static Optional<UserClass> find(String name, List<Path> classpath, Class<?> kind) {
    try {
      return CodeFinder.isSource(name)
          ? inFile(Path.of(name), classpath, kind)
          : Optional.of(named(name, new ClassFiles(Map.of(), classpath), kind));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      throw new InputException(Kind.UNUSABLE, "Cannot load " + name + ": " + e + ".", e);
    }
  }

  private static UserClass named(String name, ClassFiles classes, Class<?> kind)
      throws ClassNotFoundException {
    Class<?> found = Class.forName(name, false, classes.classpath());
    if (!isA(kind, found)) {
      throw new InputException(
          "The class "
              + name
              + " is abstract, or does not implement "
              + kind.getSimpleName()
              + ".");
    }
    return new UserClass(classes, name, Build.fingerprint(found), List.of());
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
          Kind.UNUSABLE,
          file
              + " has several classes that implement "
              + kind.getSimpleName()
              + ". Name one as the file is named.",
          null);
    }
    return chosen.stream().findFirst();
  }

  /**
   * The top-level classes of some kind in some of the sources, or else their static nested ones.
   */
  static List<UserClass> candidates(
      SourceCompiler.Compiled made,
      List<Path> classpath,
      Class<?> kind,
      String fingerprint,
      Predicate<String> wantedSource)
      throws IOException, ClassNotFoundException {
    ClassFiles classes = new ClassFiles(made.classes(), classpath);
    ClassLoader loader = classes.copy(OURS);
    List<Path> files = made.sources().values().stream().distinct().map(Path::of).toList();
    List<UserClass> topLevel = new ArrayList<>();
    List<UserClass> nested = new ArrayList<>();
    for (Map.Entry<String, String> origin : made.sources().entrySet()) {
      Class<?> one = loader.loadClass(origin.getKey());
      boolean isTopLevel = one.getEnclosingClass() == null;
      if (wantedSource.test(origin.getValue())
          && isA(kind, one)
          && (isTopLevel || Modifier.isStatic(one.getModifiers()))) {
        (isTopLevel ? topLevel : nested)
            .add(new UserClass(classes, one.getName(), fingerprint, files));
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
    return new UserClass(classes, type.getName(), fingerprint, files);
  }

  private static boolean isA(Class<?> kind, Class<?> type) {
    return kind.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
  }

  /** The class as it was first loaded, for reading its code. */
  Class<?> type() {
    return type;
  }

  @Override
  public String fingerprint() {
    return fingerprint;
  }

  @Override
  public List<Path> files() {
    return files;
  }

  private boolean hasClasspath() {
    return classes.classpath().getURLs().length > 0;
  }

  @Override
  public Optional<String> helpersFingerprint() {
    return OwnClasses.allReachedFrom(type).stream()
        .filter(helper -> hasClasspath() && !classes.wasCompiledHere(helper.getName()))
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

  /**
   * The same for a checker. It shares the algorithm's classes from the {@code --classpath}, which
   * the outputs may be of.
   */
  @Override
  public Checker<?> build(Algorithm<?> judged, Network network) {
    try {
      Class<?> copy = hasClasspath() ? freshBeside(judged.getClass()) : fresh();
      return (Checker<?>) create(copy, network);
    } catch (InputException | EngineException notTheAlgorithms) {
      throw new InputException(String.valueOf(notTheAlgorithms.getMessage()), notTheAlgorithms);
    }
  }

  private Class<?> fresh() {
    return mayKeepState ? load(type.getName(), OURS) : type;
  }

  private Class<?> freshBeside(Class<?> other) {
    return mayKeepState ? load(type.getName(), other.getClassLoader()) : copyBeside.get(other);
  }

  private Class<?> load(String name, ClassLoader parent) {
    try {
      return classes.copy(parent).loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new InputException("The class " + name + " has gone from the --classpath.", e);
    }
  }

  /** An instance, by a constructor that takes the network or else by one that takes nothing. */
  private static <T> T create(Class<T> type, Network network) {
    try {
      boolean takesNetwork =
          Stream.of(type.getDeclaredConstructors())
              .anyMatch(made -> List.of(made.getParameterTypes()).equals(List.of(Network.class)));
      Constructor<T> constructor =
          takesNetwork ? type.getDeclaredConstructor(Network.class) : type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return takesNetwork ? constructor.newInstance(network) : constructor.newInstance();
    } catch (InvocationTargetException | LinkageError | ExitCall e) {
      EngineException fault =
          UserFault.error(
              "Constructing " + type.getName(), Objects.requireNonNullElse(e.getCause(), e), type);
      throw fault.kind() == Kind.THREW
          ? new InputException(Kind.THREW, String.valueOf(fault.getMessage()), e)
          : fault;
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          Kind.UNUSABLE,
          type.getName() + " needs a constructor that takes nothing, or a Network.",
          e);
    }
  }
}

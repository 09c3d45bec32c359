package dev.dormouse.usercode;

import static java.util.stream.Collectors.joining;

import dev.dormouse.engine.SourceLine;
import dev.dormouse.engine.cluster.Build;
import dev.dormouse.graph.InputException;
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
      return Optional.of(new UserClass(origin, kind));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      throw new InputException("Cannot load " + origin.name() + ": " + e + ".", e);
    }
  }

  private UserClass(Origin origin, Class<?> kind) throws IOException, ClassNotFoundException {
    classpath = loaderOf(origin.classpath());
    if (UserAlgorithm.isSource(origin.name())) {
      Path source = Path.of(origin.name());
      SourceCompiler.Compiled made = SourceCompiler.compile(source, origin.classpath());
      compiled = made.classes();
      type = choose(source, kind, made);
      fingerprint =
          made.sources().values().stream()
              .distinct()
              .map(file -> Hashes.ofFile(file.toString()))
              .collect(joining());
    } else {
      compiled = Map.of();
      fingerprint = Build.fingerprint(Class.forName(origin.name(), false, classpath));
      type = load(origin.name(), OURS);
      if (!isA(kind, type)) {
        throw new InputException(
            "The class "
                + origin.name()
                + " is abstract, or does not implement "
                + kind.getSimpleName()
                + ".");
      }
    }
    mayKeepState = StaticState.isPossibleIn(type);
  }

  private UserClass(UserClass same) {
    compiled = same.compiled;
    classpath = same.classpath;
    fingerprint = same.fingerprint;
    mayKeepState = same.mayKeepState;
    type = load(same.type.getName(), OURS);
  }

  /** The same code, loaded once more. */
  UserClass copy() {
    return new UserClass(this);
  }

  private Class<?> choose(Path source, Class<?> kind, SourceCompiler.Compiled made)
      throws ClassNotFoundException {
    ClassLoader loader = new UserLoader(compiled, classpath, OURS);
    List<Class<?>> found = new ArrayList<>();
    for (String name : compiled.keySet()) {
      Class<?> one = loader.loadClass(name);
      if (source.equals(made.sources().get(name))
          && one.getEnclosingClass() == null
          && isA(kind, one)) {
        found.add(one);
      }
    }
    if (found.isEmpty()) {
      throw new ClassNotFoundException(source.toString());
    }
    return found.stream()
        .filter(one -> found.size() == 1 || source.endsWith(one.getSimpleName() + ".java"))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    source
                        + " has several classes that implement "
                        + kind.getSimpleName()
                        + ". Name one as the file is named."));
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

  /** The class with its static fields as new. */
  Class<?> fresh() {
    return mayKeepState ? load(type.getName(), OURS) : type;
  }

  /** The same, sharing another's classes from the {@code --classpath}. */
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

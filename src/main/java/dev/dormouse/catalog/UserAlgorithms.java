package dev.dormouse.catalog;

import dev.dormouse.engine.SourceLine;
import dev.dormouse.engine.cluster.Build;
import dev.dormouse.experiment.Keys;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Algorithms from a user's source file, class or object, described like the bundled ones. */
public final class UserAlgorithms {

  /** A sweep asks for the same algorithm many times, and it is compiled once. */
  private static final Map<List<String>, Description> LOADED = new ConcurrentHashMap<>();

  private UserAlgorithms() {}

  /** Whether an algorithm's name is that of a source file. */
  public static boolean isSource(String name) {
    return !Keys.sourceFile(name).isEmpty();
  }

  /** Empty if the name is neither a source file's nor that of a class that can be found. */
  static Optional<Description> find(String name, List<Path> entries) {
    for (Path entry : entries) {
      if (!Files.exists(entry)) {
        throw new InputException("There is no " + entry + ", which is on the --classpath.");
      }
    }
    String hash = isSource(name) ? Hashes.ofFile(name) : "";
    return Optional.ofNullable(
        LOADED.computeIfAbsent(
            List.of(name, entries.toString(), hash), key -> load(name, entries, hash)));
  }

  private static @Nullable Description load(String name, List<Path> classpath, String hash) {
    try {
      if (isSource(name)) {
        return compile(Path.of(name), classpath, hash);
      }
      Class<?> type = Class.forName(name, false, loader(classpath));
      if (!isAlgorithm(type)) {
        throw new InputException(
            "The class " + name + " is abstract, or does not implement Algorithm.");
      }
      return describe(type, Build.fingerprint(type));
    } catch (ClassNotFoundException e) {
      return null;
    } catch (IOException | LinkageError e) {
      throw new InputException("Cannot load " + name + ": " + e + ".", e);
    }
  }

  private static Description compile(Path source, List<Path> classpath, String hash)
      throws IOException, ClassNotFoundException {
    Path classes = SourceCompiler.compile(source, classpath);
    ClassLoader loader = loader(Stream.concat(Stream.of(classes), classpath.stream()).toList());
    List<Class<?>> found = new ArrayList<>();
    for (String name : SourceCompiler.classesIn(classes)) {
      found.add(Class.forName(name, false, loader));
    }
    found.removeIf(type -> !isAlgorithm(type));
    if (found.size() > 1) {
      found.removeIf(type -> !source.endsWith(type.getSimpleName() + ".java"));
    }
    if (found.size() != 1) {
      throw new InputException(
          source
              + " must have a top-level class that implements Algorithm, and is named as the file is.");
    }
    return describe(found.get(0), hash);
  }

  private static boolean isAlgorithm(Class<?> type) {
    return Algorithm.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
  }

  private static ClassLoader loader(List<Path> classpath) throws IOException {
    URL[] urls = new URL[classpath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classpath.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, UserAlgorithms.class.getClassLoader());
  }

  private static Description describe(Class<?> type, String fingerprint) {
    return describe(type, setup -> create(type, setup.network()), fingerprint);
  }

  private static Description describe(
      Class<?> type, Function<Setup, Algorithm<?>> builder, String fingerprint) {
    return Description.ofUser(
        type.getName(), builder, new Description.UserCode(fingerprint, CodeReview.of(type)));
  }

  /** An algorithm that is an object in this JVM. */
  public static Description of(Algorithm<?> algorithm) {
    return describe(algorithm.getClass(), setup -> algorithm, "an object");
  }

  private static Algorithm<?> create(Class<?> type, Network network) {
    try {
      boolean takesNetwork =
          Stream.of(type.getDeclaredConstructors())
              .anyMatch(made -> List.of(made.getParameterTypes()).equals(List.of(Network.class)));
      Constructor<?> constructor =
          takesNetwork ? type.getDeclaredConstructor(Network.class) : type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Algorithm<?>)
          (takesNetwork ? constructor.newInstance(network) : constructor.newInstance());
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new InputException(
          "Constructing "
              + type.getName()
              + " threw "
              + cause
              + SourceLine.in(cause.getStackTrace())
              + ".",
          e);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          type.getName() + " needs a constructor that takes nothing, or a Network.", e);
    }
  }
}

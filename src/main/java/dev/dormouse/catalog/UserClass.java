package dev.dormouse.catalog;

import static java.util.stream.Collectors.joining;

import dev.dormouse.engine.cluster.Build;
import dev.dormouse.experiment.Keys;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.Hashes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A user's class, from a source file or the {@code --classpath}. It can be loaded anew for each
 * run, so that no static field carries anything from one run to the next.
 */
final class UserClass {
  private final Map<String, ByteArrayOutputStream> compiled;
  private final URLClassLoader classpath;
  private final Class<?> type;
  private final String fingerprint;

  /** Loading costs time, and is needless for code that has nowhere to keep anything. */
  private final boolean keepsNothing;

  /**
   * Finds a class by its name, or the one class of some kind in a source file. Empty if there is no
   * such class.
   */
  static Optional<UserClass> find(String name, List<Path> entries, Class<?> kind) {
    try {
      return Optional.of(new UserClass(name, entries, kind));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (IOException | LinkageError e) {
      throw new InputException("Cannot load " + name + ": " + e + ".", e);
    }
  }

  private UserClass(String name, List<Path> entries, Class<?> kind)
      throws IOException, ClassNotFoundException {
    classpath = loaderOf(entries);
    if (Keys.sourceFile(name).isEmpty()) {
      compiled = Map.of();
      type = Class.forName(name, false, classpath);
      if (!isA(kind, type)) {
        throw new InputException(
            "The class "
                + name
                + " is abstract, or does not implement "
                + kind.getSimpleName()
                + ".");
      }
      fingerprint = Build.fingerprint(type);
      keepsNothing = false;
      return;
    }
    Path source = Path.of(name);
    SourceCompiler.Compiled made = SourceCompiler.compile(source, entries);
    compiled = made.classes();
    ClassLoader loader = new Loader(UserClass.class.getClassLoader());
    List<Class<?>> all = new ArrayList<>();
    for (String className : compiled.keySet()) {
      all.add(loader.loadClass(className));
    }
    type =
        choose(
            source,
            kind,
            all.stream().filter(one -> source.equals(made.sources().get(one.getName()))).toList());
    fingerprint =
        made.sources().values().stream()
            .distinct()
            .map(file -> Hashes.ofFile(file.toString()))
            .collect(joining());
    keepsNothing = entries.isEmpty() && all.stream().allMatch(SharedState::hasOnlyConstants);
  }

  private static Class<?> choose(Path source, Class<?> kind, List<Class<?>> classes)
      throws ClassNotFoundException {
    List<Class<?>> found =
        classes.stream().filter(one -> one.getEnclosingClass() == null && isA(kind, one)).toList();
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
    return new URLClassLoader(urls, UserClass.class.getClassLoader());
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
   * The class with its static fields as new. It shares the parent's classes, except those that its
   * own source defines.
   */
  Class<?> fresh(ClassLoader parent) {
    try {
      return keepsNothing ? type : new Loader(parent).loadClass(type.getName());
    } catch (ClassNotFoundException e) {
      throw new InputException(
          "The class " + type.getName() + " has gone from the --classpath.", e);
    }
  }

  private final class Loader extends ClassLoader {
    Loader(ClassLoader parent) {
      super(parent);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      return compiled.containsKey(name) && findLoadedClass(name) == null
          ? findClass(name)
          : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      try (InputStream code = getResourceAsStream(name.replace('.', '/') + ".class")) {
        if (code == null) {
          throw new ClassNotFoundException(name);
        }
        byte[] bytes = code.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String file) {
      ByteArrayOutputStream code =
          compiled.get(file.replaceFirst("\\.class$", "").replace('/', '.'));
      return code == null
          ? classpath.getResourceAsStream(file)
          : new ByteArrayInputStream(code.toByteArray());
    }

    @Override
    protected @Nullable URL findResource(String file) {
      return classpath.findResource(file);
    }
  }
}

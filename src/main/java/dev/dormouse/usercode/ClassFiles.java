package dev.dormouse.usercode;

import dev.dormouse.engine.UserFault;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** The files of a user's classes: those that were compiled here, and those on a class path. */
final class ClassFiles {
  private final Map<String, byte[]> compiled;
  private final URLClassLoader classpath;

  /** Code with static state is loaded for each run, and is read and rewritten only once. */
  private final Map<String, byte[]> guarded = new ConcurrentHashMap<>();

  ClassFiles(Map<String, byte[]> compiled, List<Path> entries) throws IOException {
    this.compiled = compiled;
    classpath =
        new URLClassLoader(
            FileUtils.toURLs(entries.stream().map(Path::toFile).toArray(File[]::new)),
            ClassFiles.class.getClassLoader());
  }

  boolean wasCompiledHere(String name) {
    return compiled.containsKey(name);
  }

  URLClassLoader classpath() {
    return classpath;
  }

  /** A new copy of the classes. It shares the parent's, except those that were compiled here. */
  ClassLoader copy(ClassLoader parent) {
    return new Copy(parent);
  }

  private final class Copy extends ClassLoader {
    Copy(ClassLoader parent) {
      super(UserFault.LOADER, parent);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      return wasCompiledHere(name) && findLoadedClass(name) == null
          ? findClass(name)
          : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] code =
          guarded.computeIfAbsent(name, absent -> CodeGuards.addTo(OwnClasses.code(name, this)));
      if (code.length == 0) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, code, 0, code.length);
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String file) {
      byte[] code = compiled.get(FilenameUtils.removeExtension(file).replace('/', '.'));
      if (code != null && file.endsWith(".class")) {
        return new ByteArrayInputStream(code);
      }
      URL place = classpath.getResource(file);
      if (place == null) {
        return null;
      }
      try {
        URLConnection connection = place.openConnection();
        connection.setUseCaches(false); // The JDK would keep a jar that has been replaced.
        return connection.getInputStream();
      } catch (IOException unreadable) {
        return null;
      }
    }

    @Override
    protected @Nullable URL findResource(String file) {
      return classpath.findResource(file);
    }
  }
}

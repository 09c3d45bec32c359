package dev.dormouse.usercode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;

/** Loads one copy of a user's classes: those that were compiled here, and those on a class path. */
final class UserLoader extends ClassLoader {
  private final Map<String, byte[]> compiled;
  private final URLClassLoader classpath;

  /** It shares the parent's classes, except those that were compiled here. */
  UserLoader(Map<String, byte[]> compiled, URLClassLoader classpath, ClassLoader parent) {
    super(UserAlgorithm.LOADER, parent);
    this.compiled = compiled;
    this.classpath = classpath;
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
      byte[] bytes = ExitRedirect.applyTo(code.readAllBytes());
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String file) {
    byte[] code = compiled.get(FilenameUtils.removeExtension(file).replace('/', '.'));
    return code == null || !file.endsWith(".class")
        ? classpath.getResourceAsStream(file)
        : new ByteArrayInputStream(code);
  }

  @Override
  protected @Nullable URL findResource(String file) {
    return classpath.findResource(file);
  }
}

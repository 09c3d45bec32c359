package dev.dormouse.catalog;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one source file against Dormouse, into a folder that lasts until the JVM exits. */
final class SourceCompiler {
  private SourceCompiler() {}

  /** Returns the folder of classes. The compiler's own messages become the error. */
  static Path compile(Path source, List<Path> classpath) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "Compiling "
              + source
              + " needs a JDK, and this is only a JRE. Compile it yourself, and give --classpath.");
    }
    Path folder = Files.createTempDirectory("dormouse-");
    String path =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path")),
                classpath.stream().map(Path::toString))
            .collect(joining(File.pathSeparator));
    String text = TextFile.read(source);
    JavaFileObject decoded =
        new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }

          @Override
          public String getName() {
            return source.toString();
          }
        };
    StringWriter messages = new StringWriter();
    List<String> options =
        List.of("-g", "-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", folder.toString());
    boolean compiled =
        compiler.getTask(messages, null, null, options, null, List.of(decoded)).call();
    try (Stream<Path> made = Files.walk(folder)) {
      made.forEach(file -> file.toFile().deleteOnExit());
    }
    if (!compiled) {
      throw new InputException(messages.toString().strip());
    }
    return folder;
  }

  /** The names of the top-level classes in a folder. */
  static List<String> classesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.endsWith(".class") && !name.contains("$"))
          .map(name -> name.substring(0, name.length() - ".class".length()))
          .sorted()
          .toList();
    }
  }
}

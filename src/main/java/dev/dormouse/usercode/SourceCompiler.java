package dev.dormouse.usercode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a source file against Dormouse, in memory. */
final class SourceCompiler extends ForwardingJavaFileManager<JavaFileManager> {
  /**
   * What a file compiles to.
   *
   * @param classes the code of each class, by its name
   * @param sources the file that each class came from, by the class's name
   */
  record Compiled(Map<String, byte[]> classes, Map<String, Path> sources) {}

  private final Compiled made = new Compiled(new TreeMap<>(), new TreeMap<>());

  private SourceCompiler(JavaFileManager files) {
    super(files);
  }

  /**
   * A file that does not compile alone may use the files beside it. The compiler's own messages
   * become the error.
   */
  static Compiled compile(Path source, List<Path> classpath) throws IOException {
    String path =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path")),
                classpath.stream().map(Path::toString))
            .collect(joining(File.pathSeparator));
    try {
      return compile(source, "-cp", path);
    } catch (InputException alone) {
      return compile(source, "-cp", path, "-sourcepath", source.resolveSibling(".").toString());
    }
  }

  private static Compiled compile(Path source, String... paths) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "Compiling "
              + source
              + " needs a JDK, and this is only a JRE. Compile it yourself, and give --classpath.");
    }
    List<String> options =
        Stream.concat(Stream.of("-g", "-proc:none", "-encoding", "UTF-8"), Stream.of(paths))
            .toList();
    StringWriter messages = new StringWriter();
    try (SourceCompiler files =
        new SourceCompiler(compiler.getStandardFileManager(null, null, UTF_8))) {
      if (!compiler
          .getTask(messages, files, null, options, null, List.of(decoded(source)))
          .call()) {
        throw new InputException(messages.toString().strip());
      }
      return files.made;
    }
  }

  /** The file's text, in whatever encoding it was saved. */
  private static JavaFileObject decoded(Path source) {
    String text = TextFile.read(source);
    return new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public String getName() {
        return source.toString();
      }
    };
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String name, JavaFileObject.Kind kind, FileObject source) {
    made.sources().put(name, Path.of(source.getName()));
    return new SimpleJavaFileObject(source.toUri(), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            made.classes().put(name, toByteArray());
          }
        };
      }
    };
  }
}

package dev.dormouse.usercode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.dormouse.ending.Kind;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.text.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apache.commons.io.FilenameUtils;

/** Compiles sources against Dormouse, in memory. */
final class SourceCompiler extends ForwardingJavaFileManager<JavaFileManager> {
  /**
   * What some sources compile to.
   *
   * @param classes the code of each class, by its name
   * @param sources the name of the source that each class came from, by the class's name
   */
  record Compiled(Map<String, byte[]> classes, Map<String, String> sources) {}

  private final Compiled made = new Compiled(new TreeMap<>(), new TreeMap<>());

  /** For a package, the folder in which the compiler may look for classes that it lacks. */
  private final Function<String, Optional<Path>> helpers;

  private SourceCompiler(JavaFileManager files, Function<String, Optional<Path>> helpers) {
    super(files);
    this.helpers = helpers;
  }

  /**
   * A file that does not compile alone may use the files beside it, and those of other packages.
   */
  static Compiled compile(Path file, List<Path> classpath) throws IOException {
    Source source = Source.read(file);
    try {
      return compile(List.of(source), classpath);
    } catch (InputException alone) {
      return compileWithHelpers(file, source, classpath);
    }
  }

  private static Compiled compileWithHelpers(Path file, Source source, List<Path> classpath)
      throws IOException {
    String own = source.packageName();
    Path folder = file.resolveSibling(".");
    Path root =
        own.isEmpty() || !folder.toAbsolutePath().normalize().endsWith(own.replace('.', '/'))
            ? folder
            : folder.resolve("../".repeat(own.split("\\.", -1).length));
    Function<String, Optional<Path>> helpers =
        name -> Optional.of(name.equals(own) ? folder : root.resolve(name.replace('.', '/')));
    try {
      return compile(List.of(source), classpath, helpers);
    } catch (InputException byName) {
      // The compiler finds a helper only in a file that is named after it.
      try {
        Stream<Source> others =
            javaFiles(folder).stream()
                .filter(other -> !other.getFileName().equals(file.getFileName()))
                .map(Source::read);
        return compile(Stream.concat(Stream.of(source), others).toList(), classpath, helpers);
      } catch (InputException together) {
        throw byName;
      }
    }
  }

  private static List<Path> javaFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && Files.isRegularFile(file))
          .map(Path::normalize)
          .sorted()
          .toList();
    }
  }

  /** Compiles some sources together. The compiler's own messages become the error. */
  static Compiled compile(List<Source> sources, List<Path> classpath) throws IOException {
    return compile(sources, classpath, name -> Optional.empty());
  }

  private static Compiled compile(
      List<Source> sources, List<Path> classpath, Function<String, Optional<Path>> helpers)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "Compiling "
              + sources.get(0).name()
              + " needs a JDK, and this is only a JRE. Compile it yourself, and give --classpath.");
    }
    String path =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path")),
                classpath.stream().map(Path::toString))
            .collect(joining(File.pathSeparator));
    List<Input> inputs =
        sources.stream().map(source -> new Input(source.name(), "", source::text)).toList();
    StringWriter messages = new StringWriter();
    try (SourceCompiler files =
        new SourceCompiler(compiler.getStandardFileManager(null, null, UTF_8), helpers)) {
      if (!compiler
          .getTask(messages, files, null, List.of("-g", "-proc:none", "-cp", path), null, inputs)
          .call()) {
        throw new InputException(Kind.UNUSABLE, messages.toString().strip(), null);
      }
      return files.made;
    }
  }

  /** A source as the compiler reads it. */
  private static final class Input extends SimpleJavaFileObject {
    private final String name;
    private final String packagePrefix;
    private final Supplier<String> text;

    Input(String name, String packagePrefix, Supplier<String> text) {
      super(new File(name).toURI(), JavaFileObject.Kind.SOURCE);
      this.name = name;
      this.packagePrefix = packagePrefix;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text.get();
    }

    @Override
    public String getName() {
      return name;
    }

    /** A course's web site renames the files that are handed in, so any name will do. */
    @Override
    public boolean isNameCompatible(String className, JavaFileObject.Kind wanted) {
      return !className.endsWith("-info") || name.endsWith(className + ".java");
    }
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    Optional<Path> folder = helpers.apply(packageName).filter(Files::isDirectory);
    if (folder.isEmpty()) {
      return List.of();
    }
    return javaFiles(folder.get()).stream()
        .<JavaFileObject>map(
            file ->
                new Input(
                    file.toString(),
                    packageName.isEmpty() ? "" : packageName + ".",
                    () -> TextFile.read(file)))
        .toList();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Input input
        ? input.packagePrefix + FilenameUtils.getBaseName(input.name)
        : super.inferBinaryName(location, file);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String name, JavaFileObject.Kind kind, FileObject source) {
    made.sources().put(name, source.getName());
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

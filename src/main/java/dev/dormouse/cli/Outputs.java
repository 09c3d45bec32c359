package dev.dormouse.cli;

import dev.dormouse.experiment.ConfigFiles;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.OutputFile;
import dev.dormouse.usercode.CodeFinder;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that one command writes. None may be an input or another output, by any path or link.
 */
final class Outputs {
  private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");

  private final Subcommand command;

  /** What each file is to the user. */
  private final Map<Path, String> taken = new LinkedHashMap<>();

  private final List<Path> classFolders = new ArrayList<>();
  private @Nullable String onStandardOutput;

  Outputs(Subcommand command) {
    this.command = command;
  }

  /** Protects a graph's file. */
  Outputs reading(String graph) {
    protect(graph.equals("-") ? "/dev/stdin" : graph, "the input");
    return this;
  }

  /** Protects the settings file, if there is one, and every file that the settings name. */
  Outputs reading(@Nullable Path config, Settings settings) {

    Stream.ofNullable(config)
        .map(ConfigFiles::filesOf)
        .flatMap(List::stream)
        .forEach(file -> taken.put(file, "the settings file " + file));
    for (Key<?> key : Keys.all()) {
      key.files(settings).forEach(file -> protect(file.toString(), key.fileRole()));
    }
    classFolders.addAll(Keys.CLASSPATH.files(settings));
    return this;
  }

  /** Protects the source files among some algorithms. */
  Outputs readingAlgorithms(List<String> names) {
    names.stream()
        .filter(CodeFinder::isSource)
        .forEach(name -> protect(name, Keys.ALGORITHM.fileRole()));
    return this;
  }

  private void protect(String name, String role) {
    if (new File(name).isFile()) {
      taken.put(Path.of(name), role);
    }
  }

  private static boolean isDash(Path file) {
    return file.toString().equals("-");
  }

  /**
   * Refuses an output that cannot be written, or would destroy something. Null stands for one that
   * was not asked for.
   */
  void claim(String flag, @Nullable Path file) {
    if (file == null) {
      return;
    } else if (isDash(file)) {
      if (onStandardOutput != null) {
        throw new InputException(
            "Standard output cannot take both " + onStandardOutput + " and " + flag + ".");
      }
      onStandardOutput = flag;
      return;
    }
    OutputFile.check(file);
    try {
      Optional<String> role = roleOf(file);
      if (role.isPresent()) {
        throw new InputException("Will not write " + file + ": it is " + role.get() + ".");
      }
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + FileFaults.why(e) + ".", e);
    }
    taken.put(file, "also the output of " + flag);
  }

  private Optional<String> roleOf(Path file) throws IOException {
    for (Map.Entry<Path, String> other : taken.entrySet()) {
      if (areOne(file, other.getKey())) {
        return Optional.of(other.getValue());
      }
    }
    if (OutputFile.isStream(file) || !Files.exists(file)) {
      return Optional.empty();
    }
    Path target = OutputFile.target(file);
    for (Path folder : classFolders) {
      if (target.toString().endsWith(".class")
          && Files.exists(folder)
          && target.startsWith(folder.toRealPath())) {
        return Optional.of("on the --classpath");
      }
    }
    return areOne(file, STANDARD_OUTPUT)
        ? Optional.of("where standard output goes")
        : Optional.empty();
  }

  private static boolean areOne(Path file, Path other) throws IOException {
    if (Files.exists(file) && Files.exists(other)) {
      return Files.isSameFile(file, other) && !file.equals(Path.of("/dev/null"));
    }
    return !Files.exists(file)
        && !Files.exists(other)
        && OutputFile.target(file).equals(OutputFile.target(other));
  }

  PrintWriter standardOutput() {
    return command.out();
  }

  /** Where the text for people goes: standard output, unless that is taken. */
  PrintWriter summary() {
    return onStandardOutput == null ? command.out() : command.err();
  }

  /** Writes an output, if it was asked for. */
  void write(@Nullable Path file, OutputFile.Content content) {
    if (file == null) {
      return;
    } else if (!isDash(file)) {
      OutputFile.write(file, content);
      return;
    }
    try {
      Writer buffered = new BufferedWriter(command.out());
      content.writeTo(buffered);
      buffered.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write to standard output: " + FileFaults.why(e) + ".", e);
    }
  }
}

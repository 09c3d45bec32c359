package dev.dormouse.usercode;

import static java.util.Objects.requireNonNull;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Lists the algorithms under a folder, such as a class's submissions. */
public final class AlgorithmFolder {
  private AlgorithmFolder() {}

  /** The source files that stand for algorithms. Whatever is left out gets a notice. */
  public static List<String> list(Path folder, Settings settings, Consumer<String> notices) {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> sources =
          files
              .filter(file -> Files.isRegularFile(file) && CodeFinder.isSource(file.toString()))
              .sorted()
              .toList();
      List<Path> algorithms =
          sources.stream()
              .filter(file -> CodeFinder.algorithm(file.toString(), settings).isPresent())
              .toList();
      for (Path file : sources) {
        boolean helps =
            file.toString().endsWith(PythonCode.ENDING)
                || Keys.CHECKER.files(settings).contains(file)
                || algorithms.stream()
                    .anyMatch(algorithm -> file.startsWith(requireNonNull(algorithm.getParent())));
        if (algorithms.contains(file) || !helps) {
          found.add(file.toString());
        } else {
          notices.accept(
              "Left out "
                  + file
                  + ", which does not have "
                  + CodeFinder.lack(file.toString())
                  + ".");
        }
      }
      withoutSources(folder, sources)
          .forEach(
              entry ->
                  notices.accept(
                      "Left out " + entry + ", which is no .java or .py file, and holds none."));
    } catch (IOException | UncheckedIOException e) {
      throw new InputException("Cannot list " + folder + ": " + e.getMessage() + ".", e);
    }
    if (found.isEmpty()) {
      throw new InputException(
          "The folder " + folder + " has no .java or .py file with an algorithm.");
    }
    return found;
  }

  /** What else lies directly in a folder. It may be a student's work, in the wrong form. */
  private static List<Path> withoutSources(Path folder, List<Path> sources) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.getFileName().toString().startsWith("."))
          .filter(entry -> sources.stream().noneMatch(source -> source.startsWith(entry)))
          .sorted()
          .toList();
    }
  }
}

package dev.dormouse.cli;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The graph that a command takes. */
final class GraphOptions {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "A file, - for standard input, or a generator such as gnp:n=10000,degree=10.")
  String source;

  @Mixin InputOptions input;

  /** Refuses an output file that cannot be written, or that is the graph's own. */
  void checkOutput(Path file) {
    OutputFile.check(file);
    try {
      if (new File(source).isFile()
          && Files.exists(file)
          && Files.isSameFile(Path.of(source), file)) {
        throw new InputException("Will not write " + file + ": it is the input.");
      }
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + e.getMessage() + ".", e);
    }
  }
}

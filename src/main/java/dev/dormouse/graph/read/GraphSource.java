package dev.dormouse.graph.read;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.generate.Generators;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Turns what a user calls a graph into one: a file, {@code -} or a generator. */
public final class GraphSource {
  private GraphSource() {}

  /** Reads or generates a graph. Only a generator uses the seed. */
  public static LoadedGraph load(String source, long seed) {
    if (Generators.looksLikeOne(source) && !new File(source).isFile()) {
      return new LoadedGraph(
          Generators.generate(source, seed), source, "generator", 0, 0, List.of());
    }
    try (InputStream input =
        source.equals("-") ? System.in : Files.newInputStream(Path.of(source))) {
      return EdgeListReader.read(input, source);
    } catch (NoSuchFileException e) {
      throw new InputException("There is no file " + source + ".", e);
    } catch (IOException e) {
      throw new InputException("Cannot read " + source + ": " + e.getMessage() + ".", e);
    }
  }
}

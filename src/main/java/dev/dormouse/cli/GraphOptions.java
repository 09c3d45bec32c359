package dev.dormouse.cli;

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
}

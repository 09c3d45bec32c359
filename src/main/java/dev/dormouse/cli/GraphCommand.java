package dev.dormouse.cli;

import picocli.CommandLine.Parameters;

/** A command that takes one graph. */
abstract class GraphCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description =
          "A file, - for standard input, or a generator."
              + " gnp:n=10000,degree=10 is a random graph of that size and mean degree.")
  String source;
}

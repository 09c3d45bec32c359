package dev.dormouse.cli;

import picocli.CommandLine.Option;

/** How often a command repeats its runs. */
final class SeedsOption {
  @Option(
      names = "--seeds",
      paramLabel = "COUNT",
      description = "How many seeds, from --seed on. Default: 5.")
  int count = 5;
}

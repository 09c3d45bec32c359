package dev.dormouse.cli;

import dev.dormouse.experiment.Settings;
import dev.dormouse.study.search.SearchRequest;
import java.util.List;
import picocli.CommandLine.Option;

/** How far a command searches for a failing case. */
final class SearchOptions {
  @Option(
      names = "--runs",
      paramLabel = "COUNT",
      description = "How many runs the search may make. Default: 20,000.")
  int runs = SearchRequest.USUAL_RUNS;

  @Option(names = "--connected", description = "Try only connected graphs.")
  boolean connected;

  SearchRequest request(Settings settings, List<String> graphs) {
    return new SearchRequest(settings, graphs, runs, connected);
  }
}

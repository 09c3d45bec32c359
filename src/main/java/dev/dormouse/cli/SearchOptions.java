package dev.dormouse.cli;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.generate.GraphClass;
import dev.dormouse.study.search.SearchRequest;
import java.util.List;
import picocli.CommandLine.Option;

/** What a searching command takes beside the flags of its settings. */
final class SearchOptions {

  @Option(names = "--connected", description = "Short for --on connected.")
  boolean connected;

  SearchRequest request(Settings settings, List<String> graphs) {
    return SearchRequest.of(
        connected
            ? Keys.ON.set(
                settings, GraphClass.parse(Keys.ON.in(settings) + ",connected").toString())
            : settings,
        graphs);
  }
}

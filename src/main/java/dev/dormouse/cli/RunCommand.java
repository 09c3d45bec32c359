package dev.dormouse.cli;

import static dev.dormouse.cli.SettingOptions.override;

import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Run;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.OutputFile;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.TextReport;
import dev.dormouse.report.VertexTable;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run an algorithm on a graph, check its output and print its cost.",
    sortOptions = false)
final class RunCommand extends Subcommand {
  @Mixin GraphOptions graph;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "See dormouse algorithms. Default: awake-mis.")
  @Nullable String algorithm;

  @Mixin SettingOptions options;

  @Mixin RunOptions run;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Option(
      names = "--vertices",
      paramLabel = "FILE.csv",
      description = "Write each vertex's result.")
  @Nullable Path vertices;

  @Option(
      names = "--graphml",
      paramLabel = "FILE.graphml",
      description = "Write the graph with each vertex's result, for Gephi.")
  @Nullable Path graphMl;

  @Option(
      names = "--local-workers",
      paramLabel = "K",
      description = "Start K worker JVMs here, and run on them.")
  @Nullable String localWorkers;

  @Option(
      names = "--workers",
      paramLabel = "K",
      description = "Wait for K workers, and run on them.")
  @Nullable String workers;

  @Mixin NetworkOptions network;

  @Override
  public Integer call() {
    Settings settings = settings();
    Stream.of(vertices, graphMl).filter(Objects::nonNull).forEach(graph::checkOutput);
    LoadedGraph input = settings.load(graph.source);
    Result result;
    try (StatusLine status = new StatusLine(err())) {
      result = Run.of(input, settings, status, status::notice);
    }
    out().print(json ? JsonReport.of(result).toPrettyString() + "\n" : TextReport.of(result));
    out().flush();
    if (vertices != null) {
      OutputFile.write(vertices, file -> VertexTable.write(result, file));
    }
    if (graphMl != null) {
      OutputFile.write(graphMl, file -> VertexTable.writeGraphMl(result, file));
    }
    result.failure().ifPresent(err()::println);
    if (wantsStackTrace()) {
      result.execution().violation().ifPresent(broken -> err().print(broken.stack()));
    }
    return result.valid() ? Main.VERIFIED : Main.WRONG;
  }

  private Settings settings() {
    Settings settings = override(graph.input.apply(options.settings()), "algorithm", algorithm);

    settings = override(settings, "cluster.local-workers", localWorkers);
    settings = override(settings, "cluster.workers", workers);
    return network.apply(run.apply(settings));
  }
}

package dev.dormouse.cli;

import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.OutputFile;
import dev.dormouse.report.RunPage;
import dev.dormouse.report.TraceFile;
import dev.dormouse.report.VertexTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that a run can write. */
final class RunOutputs {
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
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a page with charts, the graph and a replay.")
  @Nullable Path report;

  @Option(
      names = "--trace",
      paramLabel = "FILE.jsonl",
      description = "Write every wake-up, send, delivery and loss.")
  @Nullable Path trace;

  @Option(
      names = "--trace-vertices",
      split = ",",
      paramLabel = "ID",
      description = "Trace only these vertices.")
  List<String> tracedIds = new ArrayList<>();

  void check(GraphOptions graph) {
    List<Path> files =
        Stream.of(vertices, graphMl, report, trace).filter(Objects::nonNull).toList();
    files.forEach(graph::checkOutput);
    if (files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw new InputException("Two outputs cannot go to one file: " + files + ".");
    } else if (trace == null && !tracedIds.isEmpty()) {
      throw new InputException("--trace-vertices needs --trace FILE.jsonl.");
    }
  }

  BitSet traced(Graph graph) {
    BitSet traced = new BitSet();
    Set<String> missing = new LinkedHashSet<>(tracedIds);
    for (int vertex = 0; trace != null && vertex < graph.vertices(); vertex++) {
      traced.set(vertex, tracedIds.isEmpty() || missing.remove(graph.id(vertex)));
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "--trace-vertices names " + missing + ", which the graph does not have.");
    }
    return traced;
  }

  /** A report needs a trace that depends on the result, so it runs the same run again. */
  void write(Result result, Function<BitSet, Result> runTraced) {
    write(vertices, out -> VertexTable.write(result, out));
    write(graphMl, out -> VertexTable.writeGraphMl(result, out));
    write(trace, out -> TraceFile.write(result, out));
    if (report != null) {
      Result traced = runTraced.apply(RunPage.verticesToTrace(result));
      write(report, out -> RunPage.write(result, traced, out));
    }
  }

  private static void write(@Nullable Path file, OutputFile.Content content) {
    if (file != null) {
      OutputFile.write(file, content);
    }
  }
}

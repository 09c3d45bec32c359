package dev.dormouse.cli;

import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.report.run.RunPage;
import dev.dormouse.report.run.TraceFile;
import dev.dormouse.report.run.TraceSpool;
import dev.dormouse.report.run.VertexTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
      paramLabel = "ID,ID",
      description = "Trace only these vertices.")
  List<String> tracedIds = new ArrayList<>();

  void claim(Outputs outputs) {
    outputs.claim("--vertices", vertices);
    outputs.claim("--graphml", graphMl);
    outputs.claim("--report", report);
    outputs.claim("--trace", trace);
    if (trace == null && !tracedIds.isEmpty()) {
      throw new InputException("--trace-vertices needs --trace FILE.jsonl.");
    }
  }

  BitSet traced(Graph graph) {
    BitSet traced = new BitSet();
    traced.set(0, trace != null && tracedIds.isEmpty() ? graph.vertices() : 0);
    Set<String> missing = new LinkedHashSet<>(tracedIds);
    find(graph, missing, traced);
    // A word that is no id itself, commas and all, is a list of ids.
    missing =
        missing.stream()
            .flatMap(list -> Stream.of(list.split(",")))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    find(graph, missing, traced);
    if (!missing.isEmpty()) {
      throw new InputException(
          "--trace-vertices names " + missing + ", which the graph does not have.");
    }
    return traced;
  }

  private static void find(Graph graph, Set<String> missing, BitSet found) {
    for (int vertex = 0; !missing.isEmpty() && vertex < graph.vertices(); vertex++) {
      if (missing.remove(graph.id(vertex))) {
        found.set(vertex);
      }
    }
  }

  /** A report needs a trace that depends on the result, so it makes the same run again. */
  void write(
      Outputs outputs, Result result, TraceSpool events, Function<BitSet, Result> runTraced) {
    outputs.write(vertices, out -> VertexTable.write(result, out));
    outputs.write(graphMl, out -> VertexTable.writeGraphMl(result, out));
    outputs.write(trace, out -> TraceFile.write(result, events, out));
    if (report != null) {
      events.restarted();
      Result traced = runTraced.apply(RunPage.verticesToTrace(result));
      outputs.write(report, out -> RunPage.write(result, traced, events, out));
    }
  }
}

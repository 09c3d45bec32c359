package dev.dormouse.graph.read;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.InputsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is done to a graph from any source: weak links go, inputs come, and oddities are noted. */
public final class Loading {

  private Loading() {}

  /** The same input with another graph, and further notes. */
  public static LoadedGraph changed(LoadedGraph input, Graph graph, List<String> notes) {
    return new LoadedGraph(
        graph,
        input.source(),
        input.format(),
        input.selfLoops(),
        input.repeats(),
        Stream.concat(input.notes().stream(), notes.stream()).toList());
  }

  /** The graph as a run takes it. */
  public static LoadedGraph finish(LoadedGraph input, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    Graph graph = LinkValues.apply(input.graph(), options, notes);
    if (options.inputs().isPresent()) {
      graph =
          Graphs.withInputs(
              graph, InputsTable.read(options.inputs().get(), graph, options, notes::add));
    }
    noteOddities(graph, options.radius().isPresent(), notes);
    LinkValues.noteOnSense(graph, options).ifPresent(notes::add);
    return changed(input, graph, notes);
  }

  private static void noteOddities(Graph graph, boolean byRadius, List<String> notes) {
    long n = graph.vertices();
    long isolated =
        IntStream.range(0, graph.vertices()).filter(vertex -> graph.degree(vertex) == 0).count();
    if (isolated > 1 && 10 * isolated > n) {
      notes.add(
          isolated
              + " of the "
              + n
              + " vertices are isolated"
              + (byRadius ? "; is the radius too small?" : ""));
    } else if (n > 2 && graph.edges() == n * (n - 1) / 2 && byRadius) {
      notes.add(
          "every pair is joined; is the radius too large? If a table holds degrees, say so, as in --names id,lat,lon");
    }
  }
}

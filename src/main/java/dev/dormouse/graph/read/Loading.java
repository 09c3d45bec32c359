package dev.dormouse.graph.read;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.UnitDisk;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.table.InputsTable;
import dev.dormouse.graph.read.text.Malformed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What is done to a graph from any source: weak links go, inputs come, and oddities are noted. */
public final class Loading {

  private Loading() {}

  /** The same input with another graph, and further notes. */
  public static LoadedGraph changed(LoadedGraph input, Graph graph, List<String> notes) {
    List<String> all = new ArrayList<>(input.notes());
    all.addAll(notes);
    return new LoadedGraph(
        graph,
        input.source(),
        input.format(),
        input.selfLoops(),
        input.repeats(),
        List.copyOf(all),
        input.doubts(),
        input.firstEdges());
  }

  /** A graph's doubts, for a command that shows nothing else of the graph. */
  public static List<String> doubtsAbout(LoadedGraph input) {
    List<String> doubts = new ArrayList<>(input.doubts());
    doubts.replaceAll(doubt -> input.source() + " may be misread: " + doubt);
    return doubts;
  }

  /** A file's first edges, as in "a -- b, b -- c". */
  public static String firstEdges(LoadedGraph input) {
    return input.firstEdges().stream()
        .map(ends -> shown(ends.get(0)) + " -- " + shown(ends.get(1)))
        .collect(joining(", "));
  }

  private static String shown(String id) {
    return id.matches("[^\\s,']{1,40}") ? id : Malformed.quote(id);
  }

  /** The graph as a run takes it. */
  public static LoadedGraph finish(LoadedGraph input, ReadOptions options) {
    List<String> notes = new ArrayList<>();
    Graph graph = LinkValues.apply(input, options, notes);
    if (options.inputs().isPresent()) {
      graph =
          Graphs.withInputs(
              graph, InputsTable.read(options.inputs().get(), graph, options, notes::add));
    }
    noteOddities(input, graph, options, notes);
    LinkValues.noteOnSense(graph, options).ifPresent(notes::add);
    return changed(input, graph, notes);
  }

  private static void noteOddities(
      LoadedGraph input, Graph graph, ReadOptions options, List<String> notes) {
    boolean byRadius = options.radius().isPresent();
    long n = graph.vertices();
    long isolated =
        IntStream.range(0, graph.vertices()).filter(vertex -> graph.degree(vertex) == 0).count();
    if (isolated > 1 && 10 * isolated > n) {
      String hint = byRadius ? "; is the radius too small?" : "";
      notes.add(isolated + " of the " + n + " vertices are isolated" + hint);
    } else if (n > 2 && graph.edges() == n * (n - 1) / 2 && byRadius) {
      boolean degrees = input.format().equals("positions") && mayBeDegrees(graph, options);
      String hint = " If the table holds degrees, name its columns with --names, as in id,lat,lon";
      notes.add("every pair is joined; is the radius too large?" + (degrees ? hint : ""));
    }
  }

  static boolean mayBeDegrees(Graph graph, ReadOptions options) {
    double radius = options.radius().orElse(0.0);
    return graph.positions().filter(points -> UnitDisk.mayBeDegrees(points, radius)).isPresent();
  }
}

package dev.dormouse.report;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.Loading;

/** What every command prints of its graph. */
public final class GraphText {
  private GraphText() {}

  /** A graph, and what was assumed and dropped in reading it. */
  public static Text of(LoadedGraph input) {
    Graph graph = input.graph();
    Text text = new Text().row("graph", input.source() + " (" + input.format() + ")");
    text.row(
        "size",
        "%s, largest degree %s"
            .formatted(size(graph.vertices(), graph.edges()), Text.count(graph.maxDegree())));
    if (input.selfLoops() + input.repeats() > 0) {
      text.row(
          "dropped",
          Text.count(input.selfLoops())
              + " self-loops, "
              + Text.count(input.repeats())
              + " repeated or reversed edges");
    }
    if (!input.firstEdges().isEmpty()) {
      text.row("first edges", Loading.firstEdges(input));
    }
    input.notes().forEach(note -> text.row("note", note));
    input.doubts().forEach(doubt -> text.row("doubt", doubt));
    return text;
  }

  /** Such as "2 vertices, 1 edge". */
  public static String size(int vertices, int edges) {
    return Text.counted(vertices, "vertex", "vertices")
        + ", "
        + Text.counted(edges, "edge", "edges");
  }
}

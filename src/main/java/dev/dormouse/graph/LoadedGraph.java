package dev.dormouse.graph;

import java.util.List;

/**
 * A graph, and what was assumed and dropped on the way to it.
 *
 * @param graph the graph
 * @param source the file's name, or the generator's text
 * @param format the name of the format, or {@code generator}
 * @param selfLoops how many self-loops were dropped
 * @param repeats how many edges were dropped because they, or their reverse, had come before
 * @param notes what else was assumed or dropped
 * @param doubts what makes the graph look misread, each with the flag that settles it
 * @param firstEdges the ids at the ends of a file's first three edges
 */
public record LoadedGraph(
    Graph graph,
    String source,
    String format,
    long selfLoops,
    long repeats,
    List<String> notes,
    List<String> doubts,
    List<List<String>> firstEdges) {
  /** A graph with no doubts, and no first edges to show. */
  public LoadedGraph(
      Graph graph, String source, String format, long selfLoops, long repeats, List<String> notes) {
    this(graph, source, format, selfLoops, repeats, notes, List.of(), List.of());
  }
}

package dev.dormouse.graph.read;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Flags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A graph as its file has it, before weak links are dropped.
 *
 * @param firstPairs the ends of the file's first edges
 * @param looksRight whether there is no doubt, not even one that a flag has silenced
 * @param ends the columns that held the ends, if the file is a table
 */
record Parsed(LoadedGraph input, List<int[]> firstPairs, boolean looksRight, List<Integer> ends) {
  private static final int EDGES_SHOWN = 3;

  /** Builds a reader's graph, and judges it. The given flags pick the file from its archive. */
  static Parsed of(Draft draft, String source, Flags picking) {
    LoadedGraph read = draft.finish(source);
    List<String> signs = new ArrayList<>();
    boolean looksRight = true;
    if (draft.format.needsGuesses()) {
      Doubts doubts = new Doubts(read, draft);
      List<String> vertices = doubts.aboutVertices();
      Optional<String> ends = doubts.aboutEnds();
      looksRight = vertices.isEmpty() && ends.isEmpty();
      // To name the ends says nothing of the ids in them, so only --format settles those.
      vertices.stream().filter(sign -> draft.options.format().isEmpty()).forEach(signs::add);
      String remedy =
          draft.format.isTable()
              ? ". The flags --columns and --format can say what the rows are"
              : "";
      ends.filter(sign -> !draft.options.declaresLayout())
          .map(sign -> sign + remedy)
          .ifPresent(signs::add);
    }
    Flags settling = picking.and(draft.clues.confirming.orElse(Flags.of("format", read.format())));
    return new Parsed(
        new LoadedGraph(
            read.graph(),
            source,
            read.format(),
            read.selfLoops(),
            read.repeats(),
            read.notes(),
            signs.stream()
                .map(sign -> sign + ". If the graph is right, say so with " + settling)
                .toList(),
            List.of()),
        Graphs.givenPairs(draft.edges, 1, Clues.ROWS),
        looksRight,
        draft.clues.ends);
  }

  /** The same with a further note. */
  Parsed noting(String note) {
    return new Parsed(
        Loading.changed(input, input.graph(), List.of(note)), firstPairs, looksRight, ends);
  }

  /** The graph as a run takes it, under the name of some format. */
  LoadedGraph finish(ReadOptions options, String format) {
    LoadedGraph done = Loading.finish(input, options);
    Graph graph = done.graph();
    Set<Set<Integer>> seen = new HashSet<>();
    List<List<String>> firstEdges =
        firstPairs.stream()
            .filter(pair -> graph.port(pair[0], pair[1]) >= 0 && seen.add(Set.of(pair[0], pair[1])))
            .limit(EDGES_SHOWN)
            .map(pair -> List.of(graph.id(pair[0]), graph.id(pair[1])))
            .toList();
    return new LoadedGraph(
        graph,
        done.source(),
        format,
        done.selfLoops(),
        done.repeats(),
        done.notes(),
        done.doubts(),
        firstEdges);
  }

  LoadedGraph finish(ReadOptions options) {
    return finish(options, input.format());
  }
}

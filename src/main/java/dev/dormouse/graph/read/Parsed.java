package dev.dormouse.graph.read;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.read.draft.Clues;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A graph as its file has it, before weak links are dropped.
 *
 * @param firstPairs the ends of the file's first edges
 * @param looksRight whether there is no doubt, not even one that a flag has silenced
 * @param ends the columns that held the ends, if the file is a table
 */
record Parsed(
    LoadedGraph input,
    List<String> doubts,
    List<int[]> firstPairs,
    boolean looksRight,
    List<Integer> ends) {
  private static final int EDGES_SHOWN = 3;
  private static final String PICK_OR_QUOTE =
      "%s. %s can pick the edges from such a text. If the id is right, put it in double quotes";

  /** Builds a reader's graph, and judges it. */
  static Parsed of(Draft draft, Reading reading, TextInput text) throws IOException {
    LoadedGraph read = draft.finish(reading.source());
    Flags settling =
        reading.picking().and(draft.clues.confirming.orElse(Flags.of("format", read.format())));
    UnaryOperator<String> settled =
        sign -> sign + ". If the graph is right, say so with " + settling;
    List<String> signs = new ArrayList<>();
    boolean looksRight = true;
    if (draft.format.needsGuesses()) {
      Doubts doubts = new Doubts(read, draft);
      Optional<String> scrap = doubts.oddIds.halfATuple();
      List<String> vertices = doubts.aboutVertices();
      Optional<String> ends = doubts.aboutEnds();
      looksRight = scrap.isEmpty() && vertices.isEmpty() && ends.isEmpty();
      // JSON has all its ids in quotes, so only a flag can vouch for one.
      if (draft.format == Format.JSON) {
        vertices = Stream.concat(scrap.stream(), vertices.stream()).toList();
      } else if (scrap.isPresent()) {
        Optional<String> tried = new Advice(reading, text, draft).forPairs().map(Flags::toString);
        signs.add(PICK_OR_QUOTE.formatted(scrap.get(), tried.orElse("--pattern REGEX")));
      }
      // To name the ends says nothing of the ids in them, so only --format settles those.
      vertices.stream()
          .filter(sign -> draft.options.format().isEmpty())
          .map(settled)
          .forEach(signs::add);
      ends.filter(sign -> !draft.options.declaresLayout()).map(settled).ifPresent(signs::add);
    }
    List<int[]> firstPairs = Graphs.givenPairs(draft.edges, 1, Clues.ROWS);
    return new Parsed(read, List.copyOf(signs), firstPairs, looksRight, draft.clues.ends);
  }

  /** The same with a further note. */
  Parsed noting(String note) {
    return new Parsed(
        Loading.changed(input, input.graph(), List.of(note)), doubts, firstPairs, looksRight, ends);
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
        doubts,
        firstEdges);
  }

  LoadedGraph finish(ReadOptions options) {
    return finish(options, input.format());
  }
}

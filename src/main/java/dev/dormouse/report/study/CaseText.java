package dev.dormouse.report.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.Graphs;
import dev.dormouse.graph.generate.Outline;
import dev.dormouse.report.Text;
import dev.dormouse.study.search.Bounds;
import dev.dormouse.study.search.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A counterexample's graph and IDs, so that they can be read at a glance. */
final class CaseText {
  private static final int MOST_IDS_LISTED = 20;

  private CaseText() {}

  static Text of(Finding fault) {
    Text text = new Text();
    Graph graph = fault.graph().orElseThrow();
    Settings settings = fault.trial().settings();
    List<Long> ids = ids(fault);
    List<String> conditions = new ArrayList<>();
    if (ids.size() > 1 && !Keys.ID_ORDER.in(settings).equals("random")) {
      conditions.add(Keys.ID_ORDER.in(settings) + " IDs");
    }
    if (fault.trial().bounds() != Bounds.PLAIN && fault.trial().bounds() != Bounds.LARGE_GRAPH) {
      conditions.add(fault.trial().bounds().toString());
    }
    String with = conditions.isEmpty() ? "" : ", with " + String.join(" and ", conditions);
    Optional<String> shape = shape(graph);
    if (shape.isPresent() || !with.isEmpty()) {
      text.row("that is", shape.orElse("that graph") + with);
    }
    if (!ids.isEmpty()) {
      text.row(
          "IDs",
          IntStream.range(0, Math.min(ids.size(), MOST_IDS_LISTED))
                  .mapToObj(vertex -> graph.id(vertex) + "=" + ids.get(vertex))
                  .collect(joining(" "))
              + (ids.size() > MOST_IDS_LISTED
                  ? " and so on; add --vertices FILE.csv to the command for all"
                  : ""));
    }
    if (graph.inputNames().contains(Keys.SOURCE.name())) {
      text.row(
          "source",
          IntStream.range(0, graph.vertices())
              .filter(vertex -> graph.input(vertex, Keys.SOURCE.name()) == 1)
              .limit(MOST_IDS_LISTED)
              .mapToObj(graph::id)
              .collect(joining(" ")));
    }
    if ((fault.kind() == Kind.STOPPED || fault.kind() == Kind.ENDLESS)
        && !Graphs.isConnected(graph)) {
      text.row(
          "note",
          "This graph is not connected. If the algorithm needs one that is, add --on connected.");
    }
    if (fault.kind() == Kind.CHECKER_FAILED && fault.hasRun()) {
      text.row(
          "note",
          "The checker gave no judgement. Either it has a mistake, or an output is not of the form that it expects."
              + " To see the outputs, add --vertices FILE.csv to the command below.");
    }
    return text;
  }

  /** The nodes' IDs by vertex, unless they are anonymous. */
  static List<Long> ids(Finding fault) {
    return IntStream.range(0, fault.vertices())
        .boxed()
        .flatMap(vertex -> Graphs.nodeId(fault.graph().orElseThrow(), vertex).stream())
        .toList();
  }

  private static Optional<String> shape(Graph graph) {
    int[] joined =
        IntStream.range(0, graph.vertices()).filter(vertex -> graph.degree(vertex) > 0).toArray();
    int isolated = graph.vertices() - joined.length;
    return joined.length == 0 || isolated == 0
        ? Outline.of(graph).map(Outline::words)
        : Outline.of(Graphs.among(graph, joined))
            .map(
                core ->
                    core.words()
                        + " and "
                        + Text.counted(isolated, "isolated vertex", "isolated vertices"));
  }
}

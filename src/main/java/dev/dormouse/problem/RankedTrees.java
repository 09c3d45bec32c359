package dev.dormouse.problem;

import dev.dormouse.algorithm.ldt.RankedTree.Place;
import dev.dormouse.check.CheckReport;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.function.IntPredicate;

/** A ranked spanning tree on each component. A node outputs its {@link Place}. */
public final class RankedTrees implements Problem {
  @Override
  public String label() {
    return "ranked trees";
  }

  @Override
  public boolean takes(Class<?> outputType) {
    return outputType == Place.class;
  }

  @Override
  public CheckReport check(FinishedRun run) {
    Graph graph = run.survivors();
    List<Place> places = run.values(Place.class, vertex -> alone(run.ids().applyAsLong(vertex)));

    IntPredicate inTree = vertex -> run.has(vertex) && !places.get(vertex).gaveUp();

    CheckReport report = new CheckReport();
    GaveUp.onTrees(run, vertex -> places.get(vertex).gaveUp(), graph::components, report);
    return report
        .parents(vertex -> inTree.test(vertex) ? parent(graph, places, vertex) : -1)
        .fact(
            "trees",
            run.finished()
                .filter(inTree)
                .filter(vertex -> places.get(vertex).parentId() == 0)
                .count())
        .fact("largestDepth", places.stream().mapToLong(Place::depth).max().orElse(0))
        .check("ranked spanning trees", () -> TreeCheck.check(graph, run.ids(), places));
  }

  /** Among the survivors, a vertex with no output is a tree of its own. */
  private static Place alone(long id) {
    return new Place(false, id, id, 0, 0, List.of(), 0, 1);
  }

  private static int parent(Graph graph, List<Place> places, int vertex) {
    Place place = places.get(vertex);
    return place.depth() == 0
        ? vertex
        : graph
            .neighbours(vertex)
            .filter(other -> places.get(other).id() == place.parentId())
            .findFirst()
            .orElse(-1);
  }
}

package dev.dormouse.catalog;

import dev.dormouse.algorithm.ldt.RankedTree;
import dev.dormouse.check.CheckReport;
import dev.dormouse.check.TreeCheck;
import dev.dormouse.graph.Graph;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Verifies a ranked spanning tree on each component. */
final class TreeVerifier implements Verifier {
  @Override
  public Problem problem() {
    return Problem.TREE;
  }

  @Override
  public CheckReport verify(Finished run) {
    Graph graph = run.survivors();
    IntToLongFunction ids = run.ids();
    List<RankedTree.Place> places =
        run.outputs(
            RankedTree.Place.class,
            vertex ->
                new RankedTree.Place(
                    false,
                    ids.applyAsLong(vertex),
                    ids.applyAsLong(vertex),
                    0,
                    0,
                    List.of(),
                    0,
                    1));
    List<TreeCheck.Claim> claims =
        places.stream()
            .map(
                p ->
                    new TreeCheck.Claim(
                        p.rootId(), p.depth(), p.parentId(), p.childIds(), p.rank(), p.size()))
            .toList();
    CheckReport report = new CheckReport();
    GaveUp.witness(graph, vertex -> places.get(vertex).gaveUp(), GaveUp.onItsTree(run))
        .ifPresent(report::fail);
    report.fact(
        "trees",
        IntStream.range(0, places.size())
            .filter(run::has)
            .mapToObj(places::get)
            .filter(p -> !p.gaveUp() && p.parentId() == 0)
            .count());
    report.fact("largestDepth", places.stream().mapToLong(RankedTree.Place::depth).max().orElse(0));
    return report.check("ranked spanning trees", () -> TreeCheck.check(graph, ids, claims));
  }
}

package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.GraphBuilder;
import dev.dormouse.graph.Limits;
import dev.dormouse.graph.SplitMix;

/** Graphs drawn from a seed. */
final class RandomGraphs {
  private RandomGraphs() {}

  /** G(n, p) with p = degree / (n − 1), by the geometric skips of Batagelj and Brandes. */
  static Graph gnp(Recipe recipe) {
    int n = recipe.count("n");
    double degree = Math.min(recipe.number("degree", Limits.VERTICES), Math.max(0, n - 1));
    Limits.checkSize(n, (long) (n * degree / 2));
    SplitMix random = recipe.random();
    GraphBuilder graph = new GraphBuilder();
    double logMiss = StrictMath.log1p(-degree / (n - 1));
    long smaller = -1;
    int larger = 1;
    while (degree > 0 && larger < n) {
      smaller += 1 + (long) Math.min(1e18, StrictMath.log1p(-random.nextDouble()) / logMiss);
      while (smaller >= larger && larger < n) {
        smaller -= larger++;
      }
      if (larger < n) {
        graph.edge((int) smaller, larger);
      }
    }
    return graph.build(n);
  }
}

package dev.dormouse.graph.generate;

import dev.dormouse.graph.Graph;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.JGraphTGraphs;
import dev.dormouse.graph.Limits;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.PruferTreeGenerator;
import org.jgrapht.generate.WattsStrogatzGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** The generators that JGraphT runs in linear time. */
final class LibraryGraphs {
  private LibraryGraphs() {}

  /** A uniformly random labelled tree. */
  static Graph tree(Recipe recipe) {
    int n = recipe.count("n", 1, Limits.VERTICES);
    return build(n, n, new PruferTreeGenerator<>(n, recipe.random().nextLong()));
  }

  /** Starts from a clique on attach + 1 vertices. */
  static Graph barabasiAlbert(Recipe recipe) {
    int n = recipe.count("n", 2, Limits.VERTICES);
    if (recipe.has("attach") == recipe.has("degree")) {
      throw new InputException("give one of attach= and degree=.");
    }
    int attach =
        recipe.has("attach")
            ? recipe.count("attach", 1, n - 1)
            : evenDegree(recipe, 2 * (n - 1)) / 2;
    return build(
        n,
        (long) n * attach,
        new BarabasiAlbertGraphGenerator<>(attach + 1, attach, n, recipe.random().nextLong()));
  }

  static Graph wattsStrogatz(Recipe recipe) {
    int n = recipe.count("n", 4, Limits.VERTICES);
    int degree = evenDegree(recipe, n - 2);
    double rewire = recipe.has("rewire") ? recipe.number("rewire", 1) : 0.1;
    return build(
        n,
        (long) n * degree / 2,
        new WattsStrogatzGraphGenerator<>(n, degree, rewire, recipe.random().nextLong()));
  }

  private static int evenDegree(Recipe recipe, int most) {
    int degree = recipe.count("degree", 2, most);
    if (degree % 2 != 0) {
      throw new InputException("degree must be even, not " + degree + ".");
    }
    return degree;
  }

  private static Graph build(
      int n, long edges, GraphGenerator<Integer, DefaultEdge, Integer> generator) {
    Limits.checkSize(n, edges);
    Limits.checkHeap(200 * (n + edges), "Generating this graph");
    SimpleGraph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    generator.generateGraph(graph);
    return JGraphTGraphs.load(graph).graph();
  }
}

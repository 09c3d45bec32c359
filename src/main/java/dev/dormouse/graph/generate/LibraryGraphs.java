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
  static Graph tree(GeneratorArguments arguments) {
    int n = arguments.count("n", 1, Limits.VERTICES);
    return build(arguments, n, n, new PruferTreeGenerator<>(n, arguments.random().nextLong()));
  }

  /** Starts from a clique on attach + 1 vertices. */
  static Graph barabasiAlbert(GeneratorArguments arguments) {
    int n = arguments.count("n", 2, Limits.VERTICES);
    if (arguments.has("attach") == arguments.has("degree")) {
      throw new InputException("give one of attach= and degree=.");
    }
    int attach =
        arguments.has("attach")
            ? arguments.count("attach", 1, n - 1)
            : evenDegree(arguments, 2 * (n - 1)) / 2;
    return build(
        arguments,
        n,
        (long) n * attach,
        new BarabasiAlbertGraphGenerator<>(attach + 1, attach, n, arguments.random().nextLong()));
  }

  static Graph wattsStrogatz(GeneratorArguments arguments) {
    int n = arguments.count("n", 4, Limits.VERTICES);
    int degree = evenDegree(arguments, n - 2);
    double rewire = arguments.has("rewire") ? arguments.number("rewire", 1) : 0.1;
    return build(
        arguments,
        n,
        (long) n * degree / 2,
        new WattsStrogatzGraphGenerator<>(n, degree, rewire, arguments.random().nextLong()));
  }

  private static int evenDegree(GeneratorArguments arguments, int most) {
    int degree = arguments.count("degree", 2, most);
    if (degree % 2 != 0) {
      throw new InputException("degree must be even, not " + degree + ".");
    }
    return degree;
  }

  private static Graph build(
      GeneratorArguments arguments,
      int n,
      long edges,
      GraphGenerator<Integer, DefaultEdge, Integer> generator) {
    arguments.expect(n, edges);
    Limits.checkHeap(200 * (n + edges), "Generating this graph");
    SimpleGraph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    generator.generateGraph(graph);
    return JGraphTGraphs.load(graph).graph();
  }
}

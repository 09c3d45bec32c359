package dev.dormouse.catalog;

import dev.dormouse.graph.Graph;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Says which nodes could not decide. */
final class GaveUp {
  private static final String TOO_LARGE =
      "its component has more nodes than the component-bound setting allows";

  private GaveUp() {}

  /** Why a node could not build a tree. */
  static String onItsTree(Verifier.Finished run) {
    return run.faulty() ? "its tree came apart under the faults" : TOO_LARGE;
  }

  static Optional<String> witness(Graph graph, IntPredicate gaveUp, String why) {
    int[] vertices = IntStream.range(0, graph.vertices()).filter(gaveUp).toArray();
    return vertices.length == 0
        ? Optional.empty()
        : Optional.of(
            "Vertex %s gave up (%s did in all): %s."
                .formatted(graph.id(vertices[0]), vertices.length, why));
  }
}

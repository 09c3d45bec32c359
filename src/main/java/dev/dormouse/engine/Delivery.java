package dev.dormouse.engine;

import dev.dormouse.graph.Graph;
import java.util.Locale;

/** How messages travel between vertex actors. The result is the same. */
public enum Delivery {
  /** Each vertex tells each message to its receiver. */
  DIRECT,
  /** Slices carry them in bundles, which is quicker in large graphs and works across JVMs. */
  BUNDLED;

  /** What {@code auto} means in one JVM. */
  public static Delivery suiting(Graph graph) {
    return graph.vertices() <= 20_000 && graph.edges() <= 100_000 ? DIRECT : BUNDLED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

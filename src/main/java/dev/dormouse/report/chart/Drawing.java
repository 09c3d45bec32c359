package dev.dormouse.report.chart;

import dev.dormouse.graph.Graph;
import java.util.function.IntToDoubleFunction;

/**
 * A small graph as a picture: on a circle, which suits a sparse one, and as a matrix, which suits a
 * dense one.
 */
public final class Drawing {
  private static final double SIDE = 256;

  private Drawing() {}

  /** The vertices are in their own order in both. */
  public static String of(String title, Graph graph) {
    Svg svg = new Svg(title);
    int n = graph.vertices();
    IntToDoubleFunction x = vertex -> 12 + SIDE / 2 * (1 + Math.sin(2 * Math.PI * vertex / n));
    IntToDoubleFunction y = vertex -> Svg.TOP + SIDE / 2 * (1 - Math.cos(2 * Math.PI * vertex / n));
    double left = Svg.WIDTH - SIDE - 8;
    double cell = SIDE / n;
    svg.box(left, Svg.TOP, SIDE, SIDE, "#e4e7eb", "no edge");
    for (int vertex = 0; vertex < n; vertex++) {
      for (int other : graph.neighbours(vertex).toArray()) {
        svg.box(
            left + other * cell,
            Svg.TOP + vertex * cell,
            cell,
            cell,
            Svg.colour(0),
            (vertex + 1) + "-" + (other + 1));
        if (other < vertex) {
          svg.line(
              x.applyAsDouble(vertex),
              y.applyAsDouble(vertex),
              x.applyAsDouble(other),
              y.applyAsDouble(other),
              Svg.FAINT);
        }
      }
    }
    for (int vertex = 0; vertex < n; vertex++) {
      svg.dot(
          x.applyAsDouble(vertex),
          y.applyAsDouble(vertex),
          Svg.colour(0),
          Svg.colour(0),
          "vertex " + (vertex + 1) + ", of degree " + graph.degree(vertex));
    }
    return svg.finish(
        svg.footnote(
            "The vertices go clockwise from the top, and from the matrix's top left.",
            Svg.TOP + SIDE + 10));
  }
}

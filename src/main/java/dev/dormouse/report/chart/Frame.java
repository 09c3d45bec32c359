package dev.dormouse.report.chart;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Two axes that are drawn, and the pixels between which they lie. */
record Frame(Axis x, Axis y, double left, double right, double bottom) {
  static Frame draw(Svg svg, Axis x, Axis y, double right, double bottom) {
    double left = y.breadth();
    x.drawBelow(svg, left, right, bottom);
    y.drawBeside(svg, left, right, bottom);
    return new Frame(x, y, left, right, bottom);
  }

  Frame shifted(double pixels) {
    return new Frame(x, y, left + pixels, right + pixels, bottom);
  }

  double across(double value) {
    return x.place(value, left, right);
  }

  double up(double value) {
    return y.place(value, bottom, Svg.TOP);
  }

  String path(List<Chart.Mark> marks, ToDoubleFunction<Chart.Mark> height) {
    return marks.stream()
        .map(mark -> Svg.at(across(mark.x())) + "," + Svg.at(up(height.applyAsDouble(mark))))
        .collect(joining(" "));
  }
}

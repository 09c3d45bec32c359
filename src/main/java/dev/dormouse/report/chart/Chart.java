package dev.dormouse.report.chart;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some series of one quantity, which can be drawn as groups or as a histogram. {@link LineChart}
 * draws them as lines.
 *
 * @param title what it shows
 * @param quantity what is measured
 * @param series the marks of each, by its name
 * @param footnote a sentence below the drawing, or an empty text
 */
public record Chart(
    String title, Quantity quantity, Map<String, List<Chart.Mark>> series, String footnote) {
  static final double RIGHT = Svg.WIDTH - 36;
  static final double BOTTOM = 300;

  /** One with no footnote. */
  public Chart(String title, Quantity quantity, Map<String, List<Chart.Mark>> series) {
    this(title, quantity, series, "");
  }

  /**
   * A value and its range.
   *
   * @param at where it was measured: a number, or for groups any name
   * @param caveat if there is one, a line draws the mark hollow, and explains that below
   */
  public record Mark(String at, double value, double low, double high, String caveat) {
    /** One with no caveat. */
    public Mark(String at, double value, double low, double high) {
      this(at, value, low, high, "");
    }

    /** The same with a caveat. */
    public Mark with(String doubt) {
      return new Mark(at, value, low, high, doubt);
    }

    /** One without a range. */
    public Mark(String at, double value) {
      this(at, value, value, value);
    }

    double x() {
      return Double.parseDouble(at);
    }
  }

  Stream<Mark> marks() {
    return series.values().stream().flatMap(List::stream);
  }

  Axis axis(Stream<Mark> marks) {
    return Axis.spanning(quantity, marks.toList());
  }

  String tip(String name, Mark mark) {
    return (name.isEmpty() ? "" : name + ", ")
        + mark.at()
        + ": "
        + quantity.words().apply(mark.value())
        + (mark.low() < mark.high()
            ? " ("
                + quantity.words().apply(mark.low())
                + " to "
                + quantity.words().apply(mark.high())
                + ")"
            : "");
  }

  void forEachSeries(Svg svg, ObjIntConsumer<String> drawing) {
    List<String> names = List.copyOf(series.keySet());
    IntStream.range(0, names.size())
        .forEach(i -> svg.series(names.get(i), () -> drawing.accept(names.get(i), i)));
  }

  List<Mark> marksOf(String name) {
    return requireNonNull(series.get(name));
  }

  /**
   * A named group for each place, with a row for each series. A log axis has no zero for a bar to
   * start at, and gets only the dot.
   */
  public String groups() {
    Svg svg = new Svg(title);
    List<String> names = marks().map(Mark::at).distinct().toList();
    Map<String, Integer> rows = new HashMap<>();
    names.forEach(name -> rows.put(name, rows.size()));
    double row = series.size() == 1 ? 14 : 9;
    double group = row * series.size() + 10;
    double bottom = Svg.TOP + group * names.size();
    Axis x = axis(marks());
    double left =
        16 + names.stream().mapToDouble(name -> Svg.width(Svg.shortened(name, 34))).max().orElse(0);
    x.drawBelow(svg, left, RIGHT, bottom);
    IntStream.range(0, names.size())
        .forEach(
            i ->
                svg.text(
                    left - 8,
                    Svg.TOP + group * (i + 0.5) + 4,
                    "end",
                    Svg.shortened(names.get(i), 34)));
    forEachSeries(
        svg,
        (name, i) ->
            marksOf(name)
                .forEach(
                    mark -> {
                      double y =
                          Svg.TOP + group * rows.getOrDefault(mark.at(), 0) + 5 + row * (i + 0.5);
                      double end = x.place(mark.value(), left, RIGHT);
                      if (!x.isLog()) {
                        double zero = x.place(0, left, RIGHT);
                        svg.box(
                            Math.min(zero, end),
                            y - row / 2 + 1,
                            Math.abs(end - zero),
                            row - 2,
                            Svg.colour(i),
                            tip(name, mark));
                      }
                      svg.line(
                          x.place(mark.low(), left, RIGHT),
                          y,
                          x.place(mark.high(), left, RIGHT),
                          y,
                          Svg.INK);
                      if (x.isLog()) {
                        svg.dot(end, y, Svg.colour(i), Svg.colour(i), tip(name, mark));
                      }
                    }));
    double end =
        series.containsKey("")
            ? bottom + 44
            : svg.legend(List.copyOf(series.keySet()), bottom + 58, false);
    return svg.finish(svg.footnote(footnote, end));
  }

  /** Bars of one width over whole numbers, each from its mark's place on. */
  public String histogram(Quantity across, long width) {
    Svg svg = new Svg(title);
    Axis x = Axis.counting(across, marks().mapToDouble(Mark::x).max().orElse(0) + width);
    Frame frame = Frame.draw(svg, x, axis(marks()), RIGHT, BOTTOM);
    marks()
        .forEach(
            mark -> {
              double from = frame.across(mark.x() - 0.5);
              double top = frame.up(mark.value());
              svg.box(
                  from + 0.5,
                  top,
                  frame.across(mark.x() + width - 0.5) - from - 1,
                  BOTTOM - top,
                  Svg.colour(0),
                  tip("", mark));
            });
    return svg.finish(BOTTOM + 44);
  }
}

package dev.dormouse.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some series of one quantity, which can be drawn as lines, as groups or as a histogram.
 *
 * @param title what it shows
 * @param quantity what is measured
 * @param series the marks of each, by its name
 */
public record Chart(String title, Quantity quantity, Map<String, List<Chart.Mark>> series) {
  private static final double RIGHT = Svg.WIDTH - 36;
  private static final double BOTTOM = 300;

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

    private double x() {
      return Double.parseDouble(at);
    }
  }

  private Stream<Mark> marks() {
    return series.values().stream().flatMap(List::stream);
  }

  private Axis axis(Stream<Mark> marks) {
    return Axis.measuring(
        quantity,
        marks
            .flatMapToDouble(mark -> DoubleStream.of(mark.low(), mark.value(), mark.high()))
            .toArray());
  }

  private String tip(String name, Mark mark) {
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

  private void forEachSeries(Svg svg, ObjIntConsumer<String> drawing) {
    List<String> names = List.copyOf(series.keySet());
    IntStream.range(0, names.size())
        .forEach(i -> svg.series(names.get(i), () -> drawing.accept(names.get(i), i)));
  }

  private List<Mark> marksOf(String name) {
    return requireNonNull(series.get(name));
  }

  /**
   * A line for each series, in a band of its range. Guides are shapes, dashed through the first
   * mark.
   */
  public String lines(Quantity across, Map<String, DoubleUnaryOperator> guides) {
    Svg svg = new Svg(title);
    Map<String, List<Mark>> dashed = guidesThrough(guides);
    Axis x = Axis.choosing(across, marks().mapToDouble(Mark::x).toArray());
    Axis y = axis(Stream.concat(marks(), dashed.values().stream().flatMap(List::stream)));
    double left = y.breadth();
    double right = RIGHT - (dashed.isEmpty() ? 0 : 30);
    x.drawBelow(svg, left, right, BOTTOM);
    y.drawBeside(svg, left, right, BOTTOM);
    BiFunction<List<Mark>, ToDoubleFunction<Mark>, String> path =
        (marks, height) ->
            marks.stream()
                .map(
                    mark ->
                        Svg.at(x.place(mark.x(), left, right))
                            + ","
                            + Svg.at(y.place(height.applyAsDouble(mark), BOTTOM, Svg.TOP)))
                .collect(joining(" "));
    double lastLabel = 0;
    for (Map.Entry<String, List<Mark>> guide : dashed.entrySet()) {
      Mark end = guide.getValue().get(guide.getValue().size() - 1);
      svg.add(
          "<polyline class='guide' points='%s' fill='none' stroke='#7b8794' stroke-dasharray='5 4'/>"
              .formatted(path.apply(guide.getValue(), Mark::value)));
      lastLabel = Math.max(lastLabel + 17, y.place(end.value(), BOTTOM, Svg.TOP) + 4);
      svg.text(right - 4, lastLabel, "start", guide.getKey());
    }
    forEachSeries(
        svg,
        (name, i) -> {
          List<Mark> marks =
              marksOf(name).stream().sorted(Comparator.comparingDouble(Mark::x)).toList();
          List<Mark> back = new ArrayList<>(marks);
          Collections.reverse(back);
          svg.add(
              "<polygon points='%s %s' fill='%3$s' stroke='%3$s' opacity='0.15'/>"
                  .formatted(
                      path.apply(marks, Mark::low), path.apply(back, Mark::high), Svg.colour(i)));
          svg.curve(path.apply(marks, Mark::value), i);
          marks.forEach(
              mark ->
                  svg.dot(
                      x.place(mark.x(), left, right),
                      y.place(mark.value(), BOTTOM, Svg.TOP),
                      Svg.colour(i),
                      mark.caveat().isEmpty() ? Svg.colour(i) : "white",
                      tip(name, mark)));
        });
    double end = svg.legend(List.copyOf(series.keySet()), BOTTOM + 58);
    for (String caveat :
        marks().map(Mark::caveat).filter(text -> !text.isEmpty()).distinct().toList()) {
      svg.text(8, end + 10, "start", "Hollow marks: " + caveat);
      end += 18;
    }
    return svg.finish(end);
  }

  /** A plain line through the many marks of each series, on axes that start at zero. */
  public String curves(Quantity across) {
    Svg svg = new Svg(title);
    Axis x = Axis.measuring(across, 0, marks().mapToDouble(Mark::x).max().orElse(0));
    Axis y = Axis.measuring(quantity, 0, marks().mapToDouble(Mark::value).max().orElse(0));
    double left = y.breadth();
    x.drawBelow(svg, left, RIGHT, BOTTOM);
    y.drawBeside(svg, left, RIGHT, BOTTOM);
    forEachSeries(
        svg,
        (name, i) ->
            svg.curve(
                marksOf(name).stream()
                    .map(
                        mark ->
                            Svg.at(x.place(mark.x(), left, RIGHT))
                                + ","
                                + Svg.at(y.place(mark.value(), BOTTOM, Svg.TOP)))
                    .collect(joining(" ")),
                i));
    return svg.finish(svg.legend(List.copyOf(series.keySet()), BOTTOM + 58));
  }

  private Map<String, List<Mark>> guidesThrough(Map<String, DoubleUnaryOperator> guides) {
    Map<String, List<Mark>> dashed = new LinkedHashMap<>();
    List<Mark> usable =
        marks()
            .filter(mark -> mark.x() >= 4 && mark.value() > 0)
            .sorted(Comparator.comparingDouble(Mark::x))
            .toList();
    if (!usable.isEmpty()) {
      Mark first = usable.get(0);
      guides.forEach(
          (name, shape) ->
              dashed.put(
                  name,
                  usable.stream()
                      .map(
                          mark ->
                              new Mark(
                                  mark.at(),
                                  first.value()
                                      * shape.applyAsDouble(mark.x())
                                      / shape.applyAsDouble(first.x())))
                      .distinct()
                      .toList()));
    }
    return dashed;
  }

  /**
   * A named group for each place, with a row for each series. A log axis has no zero for a bar to
   * start at, and gets only the dot.
   */
  public String groups() {
    Svg svg = new Svg(title);
    List<String> names = marks().map(Mark::at).distinct().toList();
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
                      double y = Svg.TOP + group * names.indexOf(mark.at()) + 5 + row * (i + 0.5);
                      double end = x.place(mark.value(), left, RIGHT);
                      if (!x.isLog()) {
                        svg.box(
                            left,
                            y - row / 2 + 1,
                            end - left,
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
    return svg.finish(
        series.containsKey("")
            ? bottom + 44
            : svg.legend(List.copyOf(series.keySet()), bottom + 58));
  }

  /** Bars of one width over whole numbers, each from its mark's place on. */
  public String histogram(Quantity across, long width) {
    Svg svg = new Svg(title);
    Axis x = Axis.counting(across, marks().mapToDouble(Mark::x).max().orElse(0) + width);
    Axis y = axis(marks());
    double left = y.breadth();
    x.drawBelow(svg, left, RIGHT, BOTTOM);
    y.drawBeside(svg, left, RIGHT, BOTTOM);
    marks()
        .forEach(
            mark -> {
              double from = x.place(mark.x() - 0.5, left, RIGHT);
              double top = y.place(mark.value(), BOTTOM, Svg.TOP);
              svg.box(
                  from + 0.5,
                  top,
                  x.place(mark.x() + width - 0.5, left, RIGHT) - from - 1,
                  BOTTOM - top,
                  Svg.colour(0),
                  tip("", mark));
            });
    return svg.finish(BOTTOM + 44);
  }
}

package dev.dormouse.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some series of one quantity, which can be drawn as lines, as groups or as a histogram.
 *
 * @param title what it shows
 * @param quantity what is measured
 * @param series the marks of each, by its name
 * @param footnote a sentence below the drawing, or an empty text
 */
public record Chart(
    String title, Quantity quantity, Map<String, List<Chart.Mark>> series, String footnote) {
  private static final double RIGHT = Svg.WIDTH - 36;
  private static final double BOTTOM = 300;

  /** More bands than this hide each other. */
  private static final int MOST_BANDS = 2;

  /** The error bars at one place are spread over at most so many pixels. */
  private static final double MOST_SPREAD = 22;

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

    private double x() {
      return Double.parseDouble(at);
    }
  }

  private Stream<Mark> marks() {
    return series.values().stream().flatMap(List::stream);
  }

  private Axis axis(Stream<Mark> marks) {
    return Axis.spanning(quantity, marks.toList());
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

  /** Two axes that are drawn, and the pixels between which they lie. */
  private record Frame(Axis x, Axis y, double left, double right) {
    static Frame draw(Svg svg, Axis x, Axis y, double right) {
      x.drawBelow(svg, y.breadth(), right, BOTTOM);
      y.drawBeside(svg, y.breadth(), right, BOTTOM);
      return new Frame(x, y, y.breadth(), right);
    }

    Frame shifted(double pixels) {
      return new Frame(x, y, left + pixels, right + pixels);
    }

    double across(double value) {
      return x.place(value, left, right);
    }

    double up(double value) {
      return y.place(value, BOTTOM, Svg.TOP);
    }

    String path(List<Mark> marks, ToDoubleFunction<Mark> height) {
      return marks.stream()
          .map(mark -> Svg.at(across(mark.x())) + "," + Svg.at(up(height.applyAsDouble(mark))))
          .collect(joining(" "));
    }
  }

  /**
   * A line for each series. One or two lie in bands of their ranges, and more get error bars, side
   * by side. Guides are shapes, dashed through the first mark.
   */
  public String lines(Quantity across, Map<String, DoubleUnaryOperator> guides) {
    Svg svg = new Svg(title);
    Map<String, List<Mark>> dashed = guidesThrough(guides);
    Frame frame =
        Frame.draw(
            svg,
            Axis.choosing(across, marks().mapToDouble(Mark::x).toArray()),
            axis(Stream.concat(marks(), dashed.values().stream().flatMap(List::stream))),
            RIGHT - (dashed.isEmpty() ? 0 : 30));
    double lastLabel = 0;
    for (Map.Entry<String, List<Mark>> guide : dashed.entrySet()) {
      Mark end = guide.getValue().get(guide.getValue().size() - 1);
      svg.add(
          "<polyline class='guide' points='%s' fill='none' stroke='#7b8794' stroke-dasharray='5 4'/>"
              .formatted(frame.path(guide.getValue(), Mark::value)));
      lastLabel = Math.max(lastLabel + 17, frame.up(end.value()) + 4);
      svg.text(frame.right() + 2, lastLabel, "start", guide.getKey());
    }
    double gap = series.size() > MOST_BANDS ? Math.min(4, MOST_SPREAD / series.size()) : 0;
    forEachSeries(
        svg, (name, i) -> line(svg, frame.shifted(gap * (i - (series.size() - 1) / 2.0)), name, i));
    double end = svg.legend(List.copyOf(series.keySet()), BOTTOM + 58, true);
    for (String caveat :
        marks().map(Mark::caveat).filter(text -> !text.isEmpty()).distinct().toList()) {
      end = svg.footnote("Hollow marks: " + caveat, end);
    }
    return svg.finish(svg.footnote(footnote, end));
  }

  private void line(Svg svg, Frame frame, String name, int index) {
    List<Mark> marks = marksOf(name).stream().sorted(Comparator.comparingDouble(Mark::x)).toList();
    if (series.size() <= MOST_BANDS) {
      List<Mark> back = new ArrayList<>(marks);
      Collections.reverse(back);
      svg.add(
          "<polygon points='%s %s' fill='%3$s' stroke='%3$s' opacity='0.15'/>"
              .formatted(
                  frame.path(marks, Mark::low), frame.path(back, Mark::high), Svg.colour(index)));
    } else {
      marks.stream()
          .filter(mark -> mark.low() < mark.high())
          .forEach(
              mark ->
                  svg.errorBar(
                      frame.across(mark.x()), frame.up(mark.low()), frame.up(mark.high()), index));
    }
    svg.curve(frame.path(marks, Mark::value), index);
    for (Mark mark : marks) {
      svg.marker(
          frame.across(mark.x()),
          frame.up(mark.value()),
          index,
          !mark.caveat().isEmpty(),
          tip(name, mark));
    }
  }

  /** A plain line through the many marks of each series, on axes that start at zero. */
  public String curves(Quantity across) {
    return curves(
        Axis.measuring(across, 0, marks().mapToDouble(Mark::x).max().orElse(0)),
        Axis.measuring(quantity, 0, marks().mapToDouble(Mark::value).max().orElse(0)),
        false);
  }

  private String curves(Axis x, Axis y, boolean markers) {
    Svg svg = new Svg(title);
    Frame frame = Frame.draw(svg, x, y, RIGHT);
    forEachSeries(
        svg,
        (name, i) -> {
          svg.curve(frame.path(marksOf(name), Mark::value), i);
          marksOf(name).stream()
              .filter(mark -> markers && mark.x() > 0 && mark.value() > 0)
              .forEach(
                  mark ->
                      svg.marker(
                          frame.across(mark.x()),
                          frame.up(mark.value()),
                          i,
                          false,
                          tip(name, mark)));
        });
    return svg.finish(
        svg.footnote(footnote, svg.legend(List.copyOf(series.keySet()), BOTTOM + 58, markers)));
  }

  /**
   * Lines with markers that fall to zero, on axes that may be logarithmic. Zero is then at their
   * start.
   */
  public String falling(Quantity across) {
    return curves(
        Axis.measuring(across, marks().mapToDouble(Mark::x).filter(x -> x > 0).toArray()),
        Axis.measuring(quantity, marks().mapToDouble(Mark::value).filter(y -> y > 0).toArray()),
        true);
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
    Frame frame = Frame.draw(svg, x, axis(marks()), RIGHT);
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

package dev.dormouse.report.chart;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/**
 * Some series of one quantity, which can be drawn as groups or as a histogram. {@link LineChart}
 * draws them as lines.
 *
 * @param title what it shows
 * @param quantity what is measured
 * @param series the marks of each, by its name
 * @param footnote a sentence below the drawing, or an empty text
 * @param allSeries those of all charts of a command, whose order gives each its colour and its
 *     marker
 */
public record Chart(
    String title,
    Quantity quantity,
    Map<String, List<Chart.Mark>> series,
    String footnote,
    List<String> allSeries) {
  static final double RIGHT = Svg.WIDTH - 36;
  static final double BOTTOM = 300;
  private static final double ROW = 14;
  private static final double FAILURES_WIDTH = 110;

  /** One that stands alone, with no footnote. */
  public Chart(String title, Quantity quantity, Map<String, List<Chart.Mark>> series) {
    this(title, quantity, series, "", List.copyOf(series.keySet()));
  }

  /**
   * A value and its range.
   *
   * @param at where it was measured: a number, or for groups any name
   * @param value NaN if every run failed
   * @param caveat if there is one, a line draws the mark hollow, and explains that below
   * @param failed such as "2 of 5 failed", or an empty text
   */
  public record Mark(
      String at, double value, double low, double high, String caveat, String failed) {
    /** One with no caveat. */
    public Mark(String at, double value, double low, double high) {
      this(at, value, low, high, "", "");
    }

    /** One without a range. */
    public Mark(String at, double value) {
      this(at, value, value, value);
    }

    /** The same with a caveat. */
    public Mark with(String doubt) {
      return new Mark(at, value, low, high, doubt, failed);
    }

    /** The same with some runs failed. */
    public Mark failing(String howMany) {
      return new Mark(at, value, low, high, caveat, howMany);
    }

    /** Whether there is a figure to draw. */
    public boolean hasValue() {
      return !Double.isNaN(value);
    }

    double x() {
      return Double.parseDouble(at);
    }
  }

  Stream<Mark> marks() {
    return series.values().stream().flatMap(List::stream);
  }

  Axis axis(Stream<Mark> marks) {
    return Axis.spanning(quantity, marks.filter(Mark::hasValue).toList());
  }

  String tip(String name, Mark mark) {
    if (!mark.hasValue()) {
      return name + ", " + mark.at() + ": " + mark.failed();
    }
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
            : "")
        + (mark.failed().isEmpty() ? "" : "; " + mark.failed());
  }

  void forEachSeries(Svg svg, ObjIntConsumer<String> drawing) {
    series
        .keySet()
        .forEach(name -> svg.series(name, () -> drawing.accept(name, allSeries.indexOf(name))));
  }

  List<Mark> marksOf(String name) {
    return requireNonNull(series.get(name));
  }

  /**
   * A named group for each place, with a row for each series. A log axis has no zero for a bar to
   * start at, and gets only the marker.
   */
  public String groups() {
    Svg svg = new Svg(title);
    Map<String, Integer> groups = new LinkedHashMap<>();
    marks().forEach(mark -> groups.putIfAbsent(mark.at(), groups.size()));
    // A series that is named by its place needs no row in the other groups, and no legend.
    boolean selfNamed = series.keySet().equals(groups.keySet());
    List<String> rows = selfNamed ? List.of("") : List.copyOf(series.keySet());
    double group = ROW * rows.size() + 10;
    double bottom = Svg.TOP + group * groups.size();
    Axis x = axis(marks());
    double left =
        16
            + groups.keySet().stream()
                .mapToDouble(name -> Svg.width(Svg.shortened(name, 34)))
                .max()
                .orElse(0);
    double right =
        marks().allMatch(mark -> mark.failed().isEmpty()) ? RIGHT : RIGHT - FAILURES_WIDTH;
    x.drawBelow(svg, left, right, bottom);
    groups.forEach(
        (name, i) ->
            svg.series(
                selfNamed ? name : "",
                () ->
                    svg.text(
                        left - 8,
                        Svg.TOP + group * (i + 0.5) + 4,
                        "end",
                        Svg.shortened(name, 34))));
    Frame frame = new Frame(x, x, left, right, bottom);
    forEachSeries(
        svg,
        (name, style) -> {
          for (Mark mark : marksOf(name)) {
            double row = Math.max(0, rows.indexOf(name)) + 0.5;
            bar(
                svg,
                frame,
                Svg.TOP + group * groups.getOrDefault(mark.at(), 0) + 5 + ROW * row,
                mark,
                style,
                tip(selfNamed ? "" : name, mark));
          }
        });
    return svg.finish(
        svg.footnote(
            footnote,
            selfNamed || series.containsKey("")
                ? bottom + 44
                : svg.legend(this, rows, bottom + 58, false)));
  }

  private static void bar(Svg svg, Frame frame, double y, Mark mark, int style, String tip) {
    if (!mark.failed().isEmpty()) {
      svg.text(frame.right() + 8, y + 4, "start", mark.failed());
    }
    if (!mark.hasValue()) {
      return;
    }
    double end = frame.across(mark.value());
    if (frame.x().isLog()) {
      svg.marker(end, y, style, false, tip);
    } else {
      svg.box(
          Math.min(frame.across(0), end),
          y - ROW / 2 + 1,
          Math.abs(end - frame.across(0)),
          ROW - 2,
          Svg.colour(style),
          tip);
    }
    svg.line(frame.across(mark.low()), y, frame.across(mark.high()), y, Svg.INK);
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

package dev.dormouse.report.chart;

import dev.dormouse.report.chart.Chart.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Draws the series of a chart as lines along a number.
 *
 * @param chart its marks must lie at numbers
 */
public record LineChart(Chart chart) {
  /** More bands than this hide each other. */
  private static final int MOST_BANDS = 2;

  /** The error bars at one place are spread over at most so many pixels. */
  private static final double MOST_SPREAD = 22;

  /**
   * A line for each chart.series(). One or two lie in bands of their ranges, and more get error
   * bars, side by side. Guides are shapes, dashed through the first mark.
   */
  public String lines(Quantity across, Map<String, DoubleUnaryOperator> guides) {
    Svg svg = new Svg(chart.title());
    Map<String, List<Mark>> dashed = guidesThrough(guides);
    Frame frame =
        Frame.draw(
            svg,
            Axis.choosing(across, chart.marks().mapToDouble(Mark::x).toArray()),
            chart.axis(
                Stream.concat(chart.marks(), dashed.values().stream().flatMap(List::stream))),
            Chart.RIGHT - (dashed.isEmpty() ? 0 : 30),
            Chart.BOTTOM);
    double lastLabel = 0;
    for (Map.Entry<String, List<Mark>> guide : dashed.entrySet()) {
      Mark end = guide.getValue().get(guide.getValue().size() - 1);
      svg.add(
          "<polyline class='guide' points='%s' fill='none' stroke='#7b8794' stroke-dasharray='5 4'/>"
              .formatted(frame.path(guide.getValue(), Mark::value)));
      lastLabel = Math.max(lastLabel + 17, frame.up(end.value()) + 4);
      svg.text(frame.right() + 2, lastLabel, "start", guide.getKey());
    }
    double gap =
        chart.series().size() > MOST_BANDS ? Math.min(4, MOST_SPREAD / chart.series().size()) : 0;
    chart.forEachSeries(
        svg,
        (name, i) ->
            line(svg, frame.shifted(gap * (i - (chart.series().size() - 1) / 2.0)), name, i));
    double end = svg.legend(List.copyOf(chart.series().keySet()), Chart.BOTTOM + 58, true);
    for (String caveat :
        chart.marks().map(Mark::caveat).filter(text -> !text.isEmpty()).distinct().toList()) {
      end = svg.footnote("Hollow marks: " + caveat, end);
    }
    return svg.finish(svg.footnote(chart.footnote(), end));
  }

  private void line(Svg svg, Frame frame, String name, int index) {
    List<Mark> marks =
        chart.marksOf(name).stream().sorted(Comparator.comparingDouble(Mark::x)).toList();
    if (chart.series().size() <= MOST_BANDS) {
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
          chart.tip(name, mark));
    }
  }

  /** A plain line through the many marks of each series, on axes that start at zero. */
  public String curves(Quantity across) {
    return curves(
        Axis.measuring(across, 0, chart.marks().mapToDouble(Mark::x).max().orElse(0)),
        Axis.measuring(chart.quantity(), 0, chart.marks().mapToDouble(Mark::value).max().orElse(0)),
        false);
  }

  private String curves(Axis x, Axis y, boolean markers) {
    Svg svg = new Svg(chart.title());
    Frame frame = Frame.draw(svg, x, y, Chart.RIGHT, Chart.BOTTOM);
    chart.forEachSeries(
        svg,
        (name, i) -> {
          svg.curve(frame.path(chart.marksOf(name), Mark::value), i);
          chart.marksOf(name).stream()
              .filter(mark -> markers && mark.x() > 0 && mark.value() > 0)
              .forEach(
                  mark ->
                      svg.marker(
                          frame.across(mark.x()),
                          frame.up(mark.value()),
                          i,
                          false,
                          chart.tip(name, mark)));
        });
    return svg.finish(
        svg.footnote(
            chart.footnote(),
            svg.legend(List.copyOf(chart.series().keySet()), Chart.BOTTOM + 58, markers)));
  }

  /**
   * Lines with markers that fall to zero, on axes that may be logarithmic. Zero is then at their
   * start.
   */
  public String falling(Quantity across) {
    return curves(
        Axis.measuring(across, chart.marks().mapToDouble(Mark::x).filter(x -> x > 0).toArray()),
        Axis.measuring(
            chart.quantity(), chart.marks().mapToDouble(Mark::value).filter(y -> y > 0).toArray()),
        true);
  }

  private Map<String, List<Mark>> guidesThrough(Map<String, DoubleUnaryOperator> guides) {
    Map<String, List<Mark>> dashed = new LinkedHashMap<>();
    List<Mark> usable =
        chart
            .marks()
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
}

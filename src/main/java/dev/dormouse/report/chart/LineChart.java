package dev.dormouse.report.chart;

import dev.dormouse.report.chart.Chart.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Draws the series of charts as lines along a number. Several charts stand side by side as panels,
 * on the same axes.
 *
 * @param panels by their headings. Their marks must lie at numbers, and the first gives the title
 */
public record LineChart(Map<String, Chart> panels) {
  /** More bands than this hide each other. */
  private static final int MOST_BANDS = 2;

  /** The error bars at one place are spread over at most so many pixels. */
  private static final double MOST_SPREAD = 22;

  private static final double PANEL_HEIGHT = Chart.BOTTOM + 44;

  /** A guide is drawn if some line stays within this factor of it. */
  private static final double NEAR = 1.35;

  /** One chart alone. */
  public LineChart(Chart chart) {
    this(Map.of("", chart));
  }

  private Chart first() {
    return panels.values().iterator().next();
  }

  private Stream<Mark> marks() {
    return panels.values().stream().flatMap(Chart::marks);
  }

  /** Draws each panel, and then what they share. */
  private String draw(boolean markers, BiConsumer<Svg, Chart> drawing) {
    int columns = Math.min(2, panels.size());
    Svg svg = new Svg(first().title(), columns * Svg.WIDTH);
    double top = 0;
    int number = 0;
    for (Map.Entry<String, Chart> panel : panels.entrySet()) {
      int row = number / columns;
      top = row * PANEL_HEIGHT + (panels.keySet().equals(Set.of("")) ? 0 : 16);
      svg.add(
          "<g class='panel' transform='translate(%s %s)'>"
              .formatted(number++ % columns * Svg.WIDTH, Svg.at(top)));
      if (!panel.getKey().isEmpty()) {
        svg.text(Svg.WIDTH / 2.0, Svg.TOP - 14, "middle", Svg.shortened(panel.getKey(), 60));
      }
      drawing.accept(svg, panel.getValue());
      svg.add("</g>");
    }
    List<String> names =
        first().allSeries().stream()
            .filter(
                name ->
                    panels.values().stream().anyMatch(panel -> panel.series().containsKey(name)))
            .toList();
    double end = svg.legend(first(), names, top + Chart.BOTTOM + 58, markers);
    for (String caveat :
        marks().map(Mark::caveat).filter(text -> !text.isEmpty()).distinct().toList()) {
      end = svg.footnote("Hollow marks: " + caveat, end);
    }
    if (marks().anyMatch(mark -> !mark.failed().isEmpty())) {
      end =
          svg.footnote(
              "× above a point: some runs failed, and are left out. × on the axis: all failed.",
              end);
    }
    return svg.finish(svg.footnote(first().footnote(), end));
  }

  /**
   * A line for each series. One or two lie in bands of their ranges, and more get error bars, side
   * by side. Guides are shapes, dashed beside a line that they are near.
   */
  public String lines(Quantity across, Map<String, DoubleUnaryOperator> guides) {
    Axis x = Axis.choosing(across, marks().mapToDouble(Mark::x).toArray());
    List<Mark> dashed =
        panels.values().stream()
            .flatMap(panel -> guidesNear(panel, guides).values().stream())
            .flatMap(List::stream)
            .toList();
    Axis y = first().axis(Stream.concat(marks(), dashed.stream()));
    return draw(
        true,
        (svg, chart) -> {
          Frame frame =
              Frame.draw(svg, x, y, Chart.RIGHT - (dashed.isEmpty() ? 0 : 30), Chart.BOTTOM);
          drawGuides(svg, frame, guidesNear(chart, guides));
          List<String> names = List.copyOf(chart.series().keySet());
          double gap = names.size() > MOST_BANDS ? Math.min(4, MOST_SPREAD / names.size()) : 0;
          chart.forEachSeries(
              svg,
              (name, style) ->
                  line(
                      svg,
                      frame.shifted(gap * (names.indexOf(name) - (names.size() - 1) / 2.0)),
                      chart,
                      name,
                      style));
        });
  }

  private static void drawGuides(Svg svg, Frame frame, Map<String, List<Mark>> guides) {
    ToDoubleFunction<List<Mark>> end = marks -> frame.up(marks.get(marks.size() - 1).value());
    double lastLabel = 0;
    for (Map.Entry<String, List<Mark>> guide :
        guides.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(end)))
            .toList()) {
      svg.add(
          "<polyline class='guide' points='%s' fill='none' stroke='#7b8794' stroke-dasharray='5 4'/>"
              .formatted(frame.path(guide.getValue(), Mark::value)));
      lastLabel = Math.max(lastLabel + 34, end.applyAsDouble(guide.getValue()) + 4);
      // Without the first word, a reader would take it for the fit of the line beside it.
      svg.text(frame.right() + 2, lastLabel - 14, "start", "guide:");
      svg.text(frame.right() + 2, lastLabel, "start", guide.getKey());
    }
  }

  private static void line(Svg svg, Frame frame, Chart chart, String name, int style) {
    List<Mark> all =
        chart.marksOf(name).stream().sorted(Comparator.comparingDouble(Mark::x)).toList();
    // No line crosses a place at which every run failed.
    for (int from = 0; from < all.size(); ) {
      List<Mark> marks = all.stream().skip(from).takeWhile(Mark::hasValue).toList();
      from += marks.size() + 1;
      if (!marks.isEmpty()) {
        ranges(svg, frame, marks, style, chart.series().size() <= MOST_BANDS);
        svg.curve(frame.path(marks, Mark::value), style);
      }
    }
    for (Mark mark : all) {
      double x = frame.across(mark.x());
      if (mark.hasValue()) {
        svg.marker(
            x, frame.up(mark.value()), style, !mark.caveat().isEmpty(), chart.tip(name, mark));
      }
      if (!mark.failed().isEmpty()) {
        svg.cross(
            x,
            mark.hasValue() ? frame.up(mark.value()) - 11 : frame.bottom(),
            style,
            chart.tip(name, mark));
      }
    }
  }

  private static void ranges(Svg svg, Frame frame, List<Mark> marks, int style, boolean asBand) {
    if (asBand) {
      List<Mark> back = new ArrayList<>(marks);
      Collections.reverse(back);
      svg.add(
          "<polygon points='%s %s' fill='%3$s' stroke='%3$s' opacity='0.15'/>"
              .formatted(
                  frame.path(marks, Mark::low), frame.path(back, Mark::high), Svg.colour(style)));
    } else {
      marks.stream()
          .filter(mark -> mark.low() < mark.high())
          .forEach(
              mark ->
                  svg.errorBar(
                      frame.across(mark.x()), frame.up(mark.low()), frame.up(mark.high()), style));
    }
  }

  /** A plain line through the many marks of each series, on axes that start at zero. */
  public String curves(Quantity across) {
    return curves(
        Axis.measuring(across, 0, marks().mapToDouble(Mark::x).max().orElse(0)),
        Axis.measuring(first().quantity(), 0, marks().mapToDouble(Mark::value).max().orElse(0)),
        false);
  }

  private String curves(Axis x, Axis y, boolean markers) {
    return draw(
        markers,
        (svg, chart) -> {
          Frame frame = Frame.draw(svg, x, y, Chart.RIGHT, Chart.BOTTOM);
          chart.forEachSeries(
              svg,
              (name, style) -> {
                svg.curve(frame.path(chart.marksOf(name), Mark::value), style);
                for (Mark mark : chart.marksOf(name)) {
                  if (markers && mark.x() > 0 && mark.value() > 0) {
                    svg.marker(
                        frame.across(mark.x()),
                        frame.up(mark.value()),
                        style,
                        false,
                        chart.tip(name, mark));
                  }
                }
              });
        });
  }

  /**
   * Lines with markers that fall to zero, on axes that may be logarithmic. Zero is then at their
   * start.
   */
  public String falling(Quantity across) {
    return curves(
        Axis.measuring(across, marks().mapToDouble(Mark::x).filter(x -> x > 0).toArray()),
        Axis.measuring(
            first().quantity(), marks().mapToDouble(Mark::value).filter(y -> y > 0).toArray()),
        true);
  }

  /** Each shape through the first mark of the first line that stays near it. */
  private static Map<String, List<Mark>> guidesNear(
      Chart chart, Map<String, DoubleUnaryOperator> guides) {
    Map<String, List<Mark>> dashed = new LinkedHashMap<>();
    for (List<Mark> line : chart.series().values()) {
      List<Mark> usable =
          line.stream()
              .filter(mark -> mark.x() >= 4 && mark.value() > 0)
              .sorted(Comparator.comparingDouble(Mark::x))
              .toList();
      guides.forEach(
          (name, shape) -> {
            ToDoubleFunction<Mark> guide =
                mark ->
                    usable.get(0).value()
                        * shape.applyAsDouble(mark.x())
                        / shape.applyAsDouble(usable.get(0).x());
            if (usable.size() > 1
                && usable.stream()
                    .allMatch(
                        mark ->
                            Math.abs(Math.log(mark.value() / guide.applyAsDouble(mark)))
                                <= Math.log(NEAR))) {
              dashed.putIfAbsent(
                  name,
                  usable.stream()
                      .map(mark -> new Mark(mark.at(), guide.applyAsDouble(mark)))
                      .toList());
            }
          });
    }
    return dashed;
  }
}

package dev.dormouse.report.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named points, each with the range of its two quantities.
 *
 * @param title what it shows
 * @param across what the horizontal axis measures
 * @param up what the vertical one does
 */
public record Scatter(
    String title,
    Quantity across,
    Quantity up,
    List<Scatter.Point> points,
    List<String> allSeries) {
  private static final double RIGHT = Svg.WIDTH - 20;
  private static final double BOTTOM = 400;
  private static final double LINE = 14;

  /** A name moves at most this many half lines away from its point. */
  private static final int FARTHEST = 60;

  /** A point, whose marks have its name. */
  public record Point(Chart.Mark across, Chart.Mark up) {
    private String name() {
      return Svg.shortened(up.at(), 34);
    }
  }

  private Axis axis(Quantity quantity, Function<Point, Chart.Mark> part) {
    return Axis.spanning(quantity, points.stream().map(part).toList());
  }

  /** The drawing. */
  public String svg() {
    Svg svg = new Svg(title);
    Frame frame = Frame.draw(svg, axis(across, Point::across), axis(up, Point::up), RIGHT, BOTTOM);
    List<Box> taken = new ArrayList<>();
    Function<Point, Box> dot =
        point ->
            new Box(frame.across(point.across.value()) - 4, frame.up(point.up.value()) - 4, 8, 8);
    List<Box> dots = points.stream().map(dot).toList();
    Map<Point, Box> labels = new HashMap<>();
    // A name that has to move away must not take the place right beside another point.
    for (int reach : List.of(1, FARTHEST)) {
      for (Point point : points) {
        Box room =
            labels.computeIfAbsent(
                point,
                absent ->
                    roomFor(
                        point,
                        dot.apply(point),
                        reach,
                        frame.left(),
                        Stream.concat(
                                taken.stream(),
                                dots.stream()
                                    .map(
                                        other ->
                                            other.equals(dot.apply(point))
                                                ? other
                                                : other.widened()))
                            .toList()));
        if (room != null) {
          taken.add(room);
        }
      }
    }
    for (Point point : points) {
      double atX = frame.across(point.across.value());
      double atY = frame.up(point.up.value());
      Box label = labels.getOrDefault(point, new Box(atX + 7, atY - LINE / 2, 0, LINE));
      int style = allSeries.indexOf(point.up.at());
      svg.add("<g class='series point' data-name='" + Svg.escape(point.up.at()) + "'>");
      svg.line(
          frame.across(point.across.low()),
          atY,
          frame.across(point.across.high()),
          atY,
          Svg.colour(style));
      svg.line(atX, frame.up(point.up.low()), atX, frame.up(point.up.high()), Svg.colour(style));
      boolean onTheRight = label.x > atX;
      double near = onTheRight ? label.x : label.x + label.width;
      svg.line(atX, atY, near, label.y + LINE / 2, Svg.FAINT);
      svg.marker(
          atX,
          atY,
          style,
          false,
          "%s: %s %s, %s %s"
              .formatted(
                  point.up.at(),
                  up.words().apply(point.up.value()),
                  up.name(),
                  across.words().apply(point.across.value()),
                  across.name()));
      svg.add("<g fill='" + Svg.colour(style) + "'>");
      svg.text(
          near + (onTheRight ? 2 : -2),
          label.y + LINE - 3,
          onTheRight ? "start" : "end",
          point.name());
      svg.add("</g>");
      svg.add("</g>");
    }
    return svg.finish(BOTTOM + 44);
  }

  private record Box(double x, double y, double width, double height) {
    /** With the room around a dot in which a name would seem to be its own. */
    Box widened() {
      return new Box(x - 14, y - 3, width + 28, height + 6);
    }

    boolean touches(Box other) {
      return x < other.x + other.width
          && other.x < x + width
          && y < other.y + other.height
          && other.y < y + height;
    }
  }

  /** The nearest place for a name, within some reach and in the frame, that nothing else has. */
  private static @Nullable Box roomFor(
      Point point, Box dot, int reach, double left, List<Box> taken) {
    double width = 0.85 * Svg.width(point.name());
    double x = dot.x + dot.width / 2;
    double y = dot.y + dot.height / 2;
    List<Box> places = new ArrayList<>();
    for (int step = 0; step < reach; step++) {
      double top = y - LINE / 2 + (step % 2 == 0 ? -step : step + 1) * LINE / 4;
      double gap = 7.0 + step;
      places.add(new Box(x + gap, top, width, LINE));
      places.add(new Box(x - gap - width, top, width, LINE));
    }
    return places.stream()
        .filter(
            box ->
                box.x > left
                    && box.x + width < Svg.WIDTH
                    && box.y > Svg.TOP - LINE
                    && box.y + LINE < BOTTOM)
        .filter(box -> taken.stream().noneMatch(box::touches))
        .findFirst()
        .orElse(null);
  }
}

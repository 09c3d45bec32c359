package dev.dormouse.report.chart;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** A drawing. Its styles are attributes, so that it looks the same in a page and in a file. */
final class Svg {
  static final int WIDTH = 560;
  static final int TOP = 34;
  static final String INK = "#1f2933";
  static final String FAINT = "#9aa5b1";

  /** Enough for a digit or a typical letter, in the common sans-serif fonts at this size. */
  private static final double LETTER = 7.7;

  private static final List<String> PALETTE =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a3d9a", "#8c564b",
          "#333333", "#a6a61a", "#e31a1c", "#17becf", "#7f7f7f");

  /** The outlines of the markers that are no circles, from their centres. */
  private static final List<String> SHAPES =
      List.of("m-3-3h6v6h-6z", "m0-4 4 7h-8z", "m0-4 4 4-4 4-4-4z", "m0 4 4-7h-8z");

  private final int width;
  private final StringBuilder body = new StringBuilder();

  Svg(String title) {
    this(title, WIDTH);
  }

  Svg(String title, int width) {
    this.width = width;
    add("<text x='8' y='18' font-size='15' font-weight='bold'>" + escape(title) + "</text>");
  }

  static double width(String text) {
    return LETTER * text.length();
  }

  static String colour(int series) {
    return PALETTE.get(series % PALETTE.size());
  }

  /** Series that share a colour differ in their dashes. */
  static String dashes(int series) {
    return series < PALETTE.size() ? "none" : 3 * (series / PALETTE.size()) + " 3";
  }

  static String escape(String text) {
    return StringEscapeUtils.escapeXml10(text);
  }

  static String at(double pixels) {
    return Double.toString(Math.round(10 * pixels) / 10.0);
  }

  void add(String markup) {
    body.append(markup).append('\n');
  }

  void text(double x, double y, String anchor, String text) {
    add(
        "<text x='%s' y='%s' text-anchor='%s'>%s</text>"
            .formatted(at(x), at(y), anchor, escape(text)));
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add(
        "<line x1='%s' y1='%s' x2='%s' y2='%s' stroke='%s'/>"
            .formatted(at(x1), at(y1), at(x2), at(y2), colour));
  }

  void curve(String points, int series) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-dasharray='%s'/>"
            .formatted(points, colour(series), dashes(series)));
  }

  void box(double x, double y, double width, double height, String colour, String tip) {
    add(
        "<rect x='%s' y='%s' width='%s' height='%s' fill='%s'><title>%s</title></rect>"
            .formatted(at(x), at(y), at(width), at(height), colour, escape(tip)));
  }

  void dot(double x, double y, String colour, String fill, String tip) {
    add(
        "<circle cx='%s' cy='%s' r='3' stroke='%s' fill='%s'><title>%s</title></circle>"
            .formatted(at(x), at(y), colour, fill, escape(tip)));
  }

  /** Series differ in the shapes of their markers, so that they can be told apart in grey. */
  void marker(double x, double y, int series, boolean hollow, String tip) {
    String fill = hollow ? "white" : colour(series);
    int shape = series % (SHAPES.size() + 1);
    if (shape == 0) {
      dot(x, y, colour(series), fill, tip);
    } else {
      add(
          "<path class='marker' d='M%s %s%s' stroke='%s' fill='%s'><title>%s</title></path>"
              .formatted(at(x), at(y), SHAPES.get(shape - 1), colour(series), fill, escape(tip)));
    }
  }

  /** Marks a place at which runs have failed. */
  void cross(double x, double y, int series, String tip) {
    add(
        "<path class='failed' d='M%s %sm-4-4 8 8m0-8-8 8' stroke='%s' stroke-width='2'><title>%s</title></path>"
            .formatted(at(x), at(y), colour(series), escape(tip)));
  }

  void errorBar(double x, double low, double high, int series) {
    add(
        "<path class='error-bar' d='M%1$s %2$sh4m-2 0V%3$sm-2 0h4' stroke='%4$s' stroke-width='0.9' fill='none'/>"
            .formatted(at(x - 2), at(low), at(high), colour(series)));
  }

  /** Writes a sentence, unless it is empty, below some height, and returns where it ends. */
  double footnote(String sentence, double top) {
    if (sentence.isEmpty()) {
      return top;
    }
    text(8, top + 10, "start", shortened(sentence, 80));
    return top + 18;
  }

  /** Draws something as one series, which a page can hide. */
  void series(String name, Runnable drawing) {
    add("<g class='series' data-name='" + escape(name) + "'>");
    drawing.run();
    add("</g>");
  }

  /**
   * Writes the names of some series of a chart from some height down, and returns where they end.
   */
  double legend(Chart chart, List<String> names, double top, boolean markers) {
    double x = 8;
    double y = top;
    for (String name : names) {
      String shown = shortened(name, 66);
      if (x > 8 && x + 22 + width(shown) > width) {
        x = 8;
        y += 17;
      }
      int style = chart.allSeries().indexOf(name);
      add("<g class='legend' data-name='" + escape(name) + "'>");
      add(
          "<path d='M%s %sh16' stroke='%s' stroke-width='%s' stroke-dasharray='%s'/>"
              .formatted(at(x), at(y - 4), colour(style), markers ? 1.8 : 4, dashes(style)));
      if (markers) {
        marker(x + 8, y - 4, style, false, name);
      }
      text(x + 21, y, "start", shown);
      add("</g>");
      x += 30 + width(shown);
    }
    return y + 8;
  }

  /** A long name loses its middle. */
  static String shortened(String name, int most) {
    return StringUtils.abbreviateMiddle(name, "…", most);
  }

  String finish(double height) {
    return ("<svg xmlns='http://www.w3.org/2000/svg' class='dormouse' width='%1$s' height='%2$s'"
            + " viewBox='0 0 %1$s %2$s' font-family='sans-serif' font-size='12' fill='%3$s'"
            + " role='img'>\n<rect width='100%%' height='100%%' fill='white'/>\n%4$s</svg>\n")
        .formatted(width, Math.round(height), INK, body);
  }
}

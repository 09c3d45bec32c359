package dev.dormouse.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A scale with its labels. It says when it is logarithmic, and no label repeats or touches another.
 */
final class Axis {
  private static final String GRID = "#e4e7eb";

  /** Values that are so many times apart get a logarithmic axis. */
  private static final int WIDE = 16;

  private final Quantity quantity;
  private final boolean log;
  private final double low;
  private final double high;
  private final List<Double> ticks;

  private Axis(Quantity quantity, boolean log, double low, double high, List<Double> ticks) {
    this.quantity = quantity;
    this.log = log;
    this.low = low;
    this.high = high;
    this.ticks = ticks;
  }

  /**
   * For measured values: with zero on it, or logarithmic if they are far apart and all positive.
   */
  static Axis measuring(Quantity quantity, double... values) {
    DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
    List<Double> ticks = new ArrayList<>();
    if (range.getMin() > 0 && range.getMax() > WIDE * range.getMin()) {
      double low = range.getMin() / 1.5;
      double high = range.getMax() * 1.5;
      for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
        for (int lead :
            high / low < 100 ? List.of(1, 2, 5) : high / low < 2000 ? List.of(1, 3) : List.of(1)) {
          ticks.add(Double.valueOf(lead + "e" + power));
        }
      }
      ticks.removeIf(tick -> tick < low || tick > high);
      return new Axis(quantity, true, low, high, ticks);
    }
    double least = Math.min(0, range.getMin());
    double top = range.getMax() > least ? Math.max(0, range.getMax()) : least < 0 ? 0 : 1;
    double most = top - least;
    double decade = Math.pow(10, Math.floor(Math.log10(most / 6)));
    double round =
        DoubleStream.of(1, 2, 5, 10)
            .map(lead -> lead * decade)
            .filter(gap -> most / gap <= 6)
            .findFirst()
            .orElse(10 * decade);
    double step =
        DoubleStream.of(values).allMatch(value -> value == Math.rint(value))
            ? Math.max(1, round)
            : round;
    IntStream.rangeClosed((int) Math.floor(least / step + 1e-9), (int) Math.ceil(top / step - 1e-9))
        .forEach(i -> ticks.add(i * step));
    return new Axis(quantity, false, ticks.get(0), ticks.get(ticks.size() - 1), ticks);
  }

  /**
   * For some marks with their ranges. The lower ends, which may be near zero, have no say in
   * whether it is logarithmic.
   */
  static Axis spanning(Quantity quantity, List<Chart.Mark> marks) {
    double[] upper =
        marks.stream()
            .flatMapToDouble(mark -> DoubleStream.of(mark.value(), mark.high()))
            .toArray();
    DoubleStream lower = marks.stream().mapToDouble(Chart.Mark::low);
    DoubleStream others =
        measuring(quantity, upper).log
            ? lower.filter(low -> low != 0)
            : DoubleStream.concat(lower, DoubleStream.of(0));
    return measuring(quantity, DoubleStream.concat(DoubleStream.of(upper), others).toArray());
  }

  /** For values that were chosen, which are themselves the labels. */
  static Axis choosing(Quantity quantity, double... values) {
    List<Double> ticks = DoubleStream.of(values).sorted().distinct().boxed().toList();
    double first = ticks.get(0);
    double last = ticks.get(ticks.size() - 1);
    boolean log = first > 0 && last >= WIDE * first;
    double margin = log ? Math.pow(last / first, 0.03) : last > first ? (last - first) * 0.03 : 1;
    return log
        ? new Axis(quantity, true, first / margin, last * margin, commonest(ticks, values))
        : new Axis(quantity, false, first - margin, last + margin, ticks);
  }

  /** A size that one family has rounded, such as 132, leaves the label to the others' 128. */
  private static List<Double> commonest(List<Double> ticks, double... values) {
    Map<Double, Long> counts =
        DoubleStream.of(values)
            .boxed()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    BiPredicate<Double, Double> yieldsTo =
        (tick, other) ->
            Math.abs(other / tick - 1) < 0.15
                && counts.getOrDefault(other, 0L) > counts.getOrDefault(tick, 0L);
    return ticks.stream()
        .filter(tick -> ticks.stream().noneMatch(other -> yieldsTo.test(tick, other)))
        .toList();
  }

  /** For whole numbers from 0 to below an end, each as wide as the next. */
  static Axis counting(Quantity quantity, double end) {
    return new Axis(
        quantity,
        false,
        -0.5,
        end - 0.5,
        measuring(quantity, 0, end - 1).ticks.stream().filter(tick -> tick < end).toList());
  }

  /** Where a value lies between two pixels. */
  double place(double value, double from, double to) {
    double share =
        log
            ? Math.log(Math.max(low, value) / low) / Math.log(high / low)
            : (value - low) / (high - low);
    return from + share * (to - from);
  }

  boolean isLog() {
    return log;
  }

  private String label() {
    return quantity.name() + (log ? " (log scale)" : "");
  }

  /** The room that it needs at the left of a chart. */
  double breadth() {
    return 30 + ticks.stream().map(quantity.words()::apply).mapToDouble(Svg::width).max().orElse(0);
  }

  /** Every kth tick, for the least k that leaves each label room. */
  private List<Double> fitting(double from, double to, ToDoubleFunction<String> room) {
    BiPredicate<Double, Double> apart =
        (first, second) -> {
          String before = quantity.words().apply(first);
          String after = quantity.words().apply(second);
          return !before.equals(after)
              && Math.abs(place(second, from, to) - place(first, from, to))
                  >= (room.applyAsDouble(before) + room.applyAsDouble(after)) / 2;
        };
    for (int k = 1; ; k++) {
      int stride = k;
      if (everyKth(stride).skip(1).allMatch(i -> apart.test(ticks.get(i - stride), ticks.get(i)))) {
        return everyKth(stride).mapToObj(ticks::get).toList();
      }
    }
  }

  private IntStream everyKth(int k) {
    return IntStream.iterate(0, i -> i < ticks.size(), i -> i + k);
  }

  void drawBelow(Svg svg, double left, double right, double bottom) {
    svg.add("<g class='axis'>");
    for (double tick : fitting(left, right, text -> Svg.width(text) + 8)) {
      double x = place(tick, left, right);
      svg.line(x, Svg.TOP, x, bottom + 4, GRID);
      svg.text(x, bottom + 17, "middle", quantity.words().apply(tick));
    }
    svg.add("</g>");
    svg.line(left, bottom, right, bottom, Svg.INK);
    svg.text((left + right) / 2, bottom + 36, "middle", label());
  }

  void drawBeside(Svg svg, double left, double right, double bottom) {
    svg.add("<g class='axis'>");
    for (double tick : fitting(bottom, Svg.TOP, text -> 22)) {
      double y = place(tick, bottom, Svg.TOP);
      svg.line(left - 4, y, right, y, GRID);
      svg.text(left - 7, y + 4, "end", quantity.words().apply(tick));
    }
    svg.add("</g><g transform='rotate(-90)'>");
    svg.text(-(Svg.TOP + bottom) / 2, 14, "middle", label());
    svg.add("</g>");
    svg.line(left, Svg.TOP, left, bottom, Svg.INK);
  }
}

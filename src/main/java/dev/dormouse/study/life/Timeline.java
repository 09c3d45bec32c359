package dev.dormouse.study.life;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The mean numbers of live, covered and served nodes over a life, in a bounded number of spans.
 * When it is full, neighbouring spans are joined. Internal.
 */
public final class Timeline {
  private static final int MOST_SPANS = 200;

  /** A network is of use while it serves this share of its nodes. Rounding must not decide. */
  private static final double ENOUGH_SERVED = 0.9 - 1e-9;

  /**
   * Some periods, without their elections.
   *
   * @param end the second at which the last of them ends
   * @param seconds their length
   * @param live the sum of the battery nodes' live seconds
   * @param covered the part of those in which the node had a live head
   * @param served the sum of the seconds for which each node, mains or not, was served
   */
  public record Span(double end, double seconds, double live, double covered, double served) {
    private Span then(Span next) {
      return new Span(
          next.end,
          seconds + next.seconds,
          live + next.live,
          covered + next.covered,
          served + next.served);
    }
  }

  private List<Span> spans = new ArrayList<>();
  private long periodsEach = 1;
  private long periods;

  private final int nodes;
  private OptionalDouble underserved = OptionalDouble.empty();

  Timeline(int nodes) {
    this.nodes = nodes;
  }

  /** Adds the period that starts at some second. */
  void add(double start, Span period) {
    if (underserved.isEmpty() && period.served() < ENOUGH_SERVED * nodes * period.seconds()) {
      underserved = OptionalDouble.of(start);
    }
    if (periods++ % periodsEach > 0) {
      spans.add(spans.remove(spans.size() - 1).then(period));
      return;
    }
    if (spans.size() == MOST_SPANS) {
      List<Span> fine = spans;
      spans =
          new ArrayList<>(
              IntStream.range(0, MOST_SPANS / 2)
                  .mapToObj(i -> fine.get(2 * i).then(fine.get(2 * i + 1)))
                  .toList());
      periodsEach *= 2;
    }
    spans.add(period);
  }

  /** The spans, in order. */
  public List<Span> spans() {
    return spans.stream().filter(span -> span.seconds() > 0).toList();
  }

  /** The start of the first period in which too few nodes were served, if there is one. */
  OptionalDouble underserved() {
    return underserved;
  }

  /** The share of live node-time with a head, or NaN if there was no time. */
  double covered() {
    return spans.stream().mapToDouble(Span::covered).sum()
        / spans.stream().mapToDouble(Span::live).sum();
  }
}

package dev.dormouse.study.life;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The mean numbers of live and of covered nodes over a life, in a bounded number of spans. When it
 * is full, neighbouring spans are joined. Internal.
 */
public final class Timeline {
  private static final int MOST_SPANS = 200;

  /**
   * Some periods, without their elections.
   *
   * @param end the second at which the last of them ends
   * @param seconds their length
   * @param live the sum of the nodes' live seconds
   * @param covered the part of those in which the node had a live head
   */
  public record Span(double end, double seconds, double live, double covered) {
    private Span then(Span next) {
      return new Span(next.end, seconds + next.seconds, live + next.live, covered + next.covered);
    }
  }

  private List<Span> spans = new ArrayList<>();
  private long periodsEach = 1;
  private long periods;

  void add(Span period) {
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

  /** The share of live node-time with a head, or NaN if there was no time. */
  double covered() {
    return spans.stream().mapToDouble(Span::covered).sum()
        / spans.stream().mapToDouble(Span::live).sum();
  }
}

package dev.dormouse.bench;

import dev.dormouse.report.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** The times of repeated runs, in seconds. */
record Times(List<Double> seconds) {
  /** Runs something that reports its own time. */
  static Times of(int count, Callable<Double> run) throws Exception {
    List<Double> seconds = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      System.gc();
      seconds.add(run.call());
    }
    return new Times(seconds);
  }

  /** Times a whole call. */
  static Times measure(int count, Callable<?> run) throws Exception {
    return of(
        count,
        () -> {
          long start = System.nanoTime();
          run.call();
          return (System.nanoTime() - start) / 1e9;
        });
  }

  Times after(int warmUps) {
    return new Times(seconds.subList(warmUps, seconds.size()));
  }

  double first() {
    return seconds.get(0);
  }

  double median() {
    return seconds.stream().sorted().toList().get(seconds.size() / 2);
  }

  String over(Times other) {
    return Text.decimal(median() / other.median());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%.3f s (%.3f to %.3f)",
        median(),
        Collections.min(seconds),
        Collections.max(seconds));
  }
}

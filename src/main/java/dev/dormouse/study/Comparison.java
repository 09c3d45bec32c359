package dev.dormouse.study;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Metric;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.problem.Mis;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Several algorithms on one graph, over several seeds: a small study that is not stored. Internal.
 */
public final class Comparison {
  /** More awake rounds than this, over all nodes, would keep a user waiting for one row. */
  private static final double MOST_WORK = 2e6;

  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final LoadedGraph input;
  private final Plan plan;
  private final Summary summary;
  private final Radio radio;

  /**
   * Runs the named algorithms, or if none is named all that solve the problem and suit the graph
   * and the channel.
   *
   * @param progress hears how many runs are done, and of how many
   */
  public Comparison(
      String source,
      Settings settings,
      List<String> named,
      int seeds,
      BiConsumer<Integer, Integer> progress,
      Consumer<String> notices) {
    List<Long> seedList = Seeds.from(settings, seeds);
    try (Runner runner = new Runner(settings, notices)) {
      input = runner.graph(source, settings);
      radio = Radio.load(Keys.RADIO.in(settings));
      List<String> algorithms =
          named.isEmpty() ? choose(settings) : named.stream().distinct().toList();
      plan =
          new Plan(
              settings,
              algorithms,
              List.of(source),
              seedList,
              new TreeMap<>(),
              Map.of(),
              List.of());
      List<Task> tasks = plan.tasks();
      summary = new Summary(tasks);
      runner.forEach(
          tasks,
          task ->
              progress.accept(
                  summary.add(
                      runner.run(task, kind -> kind.isFault() && algorithms.size() > 1, false)),
                  tasks.size()));
    }
  }

  private List<String> choose(Settings settings) {
    List<String> chosen = new ArrayList<>();
    for (Description algorithm : Catalog.solving(Keys.PROBLEM.in(settings).orElse(Mis.NAME))) {
      Setup setup = new Setup(settings, input.graph());
      if (algorithm.build(setup).channels().contains(setup.channel())) {
        algorithm
            .tooSlow(input.graph(), setup, MOST_WORK)
            .ifPresentOrElse(
                why -> leftOut.put(algorithm.name(), why), () -> chosen.add(algorithm.name()));
      }
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          "No bundled algorithm for this problem suits the channel and the graph. Name some with --algorithms.");
    }
    return chosen;
  }

  /** The graph of the first seed. */
  public LoadedGraph input() {
    return input;
  }

  /** What was run. */
  public Plan plan() {
    return plan;
  }

  /** How it went. */
  public Summary summary() {
    return summary;
  }

  /**
   * Each algorithm's sample, the best first. The next in rank is always the one with the fewest
   * awake rounds at the worst node, among those that no other beats in correctness. Code with a
   * warning may have cheated, so it comes after the rest of those.
   */
  public List<Sample> ranked() {
    Comparator<Sample> cost =
        Comparator.comparing((Sample sample) -> !sample.warnings().isEmpty())
            .thenComparing(byWorstNode(Sample.Spread::median))
            .thenComparing(byWorstNode(Sample.Spread::max))
            .thenComparing(byWorstNode(Sample.Spread::mean));
    List<Sample> left = new ArrayList<>(summary.samples().values());
    List<Sample> ranked = new ArrayList<>();
    while (!left.isEmpty()) {
      Sample next =
          left.stream()
              .filter(
                  sample -> left.stream().noneMatch(other -> other.isMoreOftenRightThan(sample)))
              .min(cost)
              .orElseThrow();
      left.remove(next);
      ranked.add(next);
    }
    return ranked;
  }

  private static Comparator<Sample> byWorstNode(Function<Sample.Spread, Double> statistic) {
    return Comparator.comparing(
        sample -> sample.spread(Metric.AWAKE_MAX).map(statistic).orElse(Double.MAX_VALUE));
  }

  /**
   * The seconds over which all algorithms are billed alike: the period of {@code --every}, or else
   * the longest run.
   */
  public Optional<Double> window() {
    return Batteries.period(plan.base())
        .or(
            () ->
                summary.samples().values().stream()
                    .flatMap(sample -> sample.spread(Metric.RADIO_SECONDS).stream())
                    .map(Sample.Spread::max)
                    .max(Double::compare));
  }

  /** The median of the worst node's joules over that window, in the runs that fit it. */
  public Optional<Double> joulesInWindow(Sample sample) {
    double window = window().orElse(Double.NaN);
    return sample
        .spread(
            Metric.JOULES_MAX,
            Metric.RADIO_SECONDS,
            (joules, seconds) ->
                seconds <= window
                    ? joules + (window - seconds) * radio.sleepMilliwatts() / 1e3
                    : Double.NaN)
        .map(Sample.Spread::median);
  }

  /** The bundled algorithms that were not run, each with the reason. */
  public Map<String, String> leftOut() {
    return leftOut;
  }
}

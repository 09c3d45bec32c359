package dev.dormouse.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Lifetime;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.problem.Mis;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Several MIS algorithms on one graph, over several seeds. Internal. */
public final class Comparison {
  /** One algorithm's runs. */
  public static final class Row {
    private final Sample sample = new Sample();
    private final List<Energy> energies = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    private void add(Finding run) {
      sample.add(run.standing(), run.figures());
      run.energy().ifPresent(energies::add);
      run.failure().ifPresent(failures::add);
    }

    /** The runs' figures. */
    public Sample sample() {
      return sample;
    }

    private Optional<Sample.Spread> joulesOver(double seconds) {
      return Sample.Spread.of(
          energies.stream()
              .filter(energy -> energy.seconds() <= seconds)
              .mapToDouble(energy -> energy.worstOver(seconds)));
    }

    /** Whether some run's energy passes a test. */
    public boolean any(Predicate<Energy> test) {
      return energies.stream().anyMatch(test);
    }

    /** Why each run failed, if injected faults do not explain it. */
    public List<String> failures() {
      return failures;
    }
  }

  /** What is kept of a run. */
  private record Finding(
      String algorithm,
      Standing standing,
      Map<Measure, Double> figures,
      Optional<Energy> energy,
      Optional<String> failure) {
    static Finding of(String algorithm, Result result) {
      Standing standing = Standing.of(result);
      return new Finding(
          algorithm,
          standing,
          Measure.of(result),
          result.execution().finished() ? Optional.of(result.energy()) : Optional.empty(),
          result
              .failure()
              .filter(why -> standing == Standing.FAILED)
              .map(why -> "seed " + result.settings().seed() + ": " + why));
    }
  }

  /** More awake rounds than this, over all nodes, would keep a user waiting for one row. */
  private static final double MOST_WORK = 2e6;

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final Settings settings;
  private @Nullable LoadedGraph first;

  /** Runs the named algorithms, or if none is named all that suit the graph and the channel. */
  public Comparison(
      String source,
      Settings settings,
      List<String> named,
      int seeds,
      Consumer<String> status,
      Consumer<String> notices) {
    this.settings = settings;
    named.forEach(
        name ->
            Catalog.find(Keys.ALGORITHM.set(settings, name))
                .warnings()
                .forEach(warning -> notices.accept("Warning: " + warning)));
    Runs runs = new Runs();
    HeapRoom room = new HeapRoom();
    AtomicInteger done = new AtomicInteger();
    try (Engine engine = Engines.open(settings, status);
        InOrder<Finding> pool =
            new InOrder<>(
                settings.onWorkers() ? 1 : Engines.threads(settings),
                run -> {
                  requireNonNull(rows.get(run.algorithm())).add(run);
                  status.accept(
                      done.incrementAndGet() + " of " + (long) seeds * rows.size() + " runs");
                })) {
      Seeds.forEach(
          source,
          settings,
          seeds,
          (seeded, input) -> {
            if (first == null) {
              first = input;
              choose(named, input.graph());
            }
            for (String algorithm : rows.keySet()) {
              pool.submit(
                  () ->
                      room.admit(
                          seeded,
                          input.graph(),
                          () ->
                              Finding.of(
                                  algorithm,
                                  runs.of(input, Keys.ALGORITHM.set(seeded, algorithm))
                                      .on(engine, Progress.ofNotices(notices)))));
            }
          });
      pool.finish();
    }
  }

  private void choose(List<String> named, Graph graph) {

    named.forEach(algorithm -> rows.put(algorithm, new Row()));
    for (Description algorithm :
        named.isEmpty() ? Catalog.solving(Mis.NAME) : List.<Description>of()) {
      Setup setup = new Setup(settings, graph);
      if (!algorithm.build(setup).channels().contains(setup.channel())) {
        continue;
      }
      algorithm
          .tooSlow(graph, setup, MOST_WORK)
          .ifPresentOrElse(
              why -> leftOut.put(algorithm.name(), why),
              () -> rows.put(algorithm.name(), new Row()));
    }
  }

  /** The graph of the first seed. */
  public LoadedGraph input() {
    return requireNonNull(first);
  }

  /** The settings of the first seed. */
  public Settings settings() {
    return settings;
  }

  /** The algorithms that ran. */
  public Map<String, Row> rows() {
    return rows;
  }

  /** Their samples, from the fewest awake rounds at the worst node to the most. */
  public Map<String, Sample> ranked() {
    Map<String, Sample> ranked = new LinkedHashMap<>();
    Function<ToDoubleFunction<Sample.Spread>, Comparator<Map.Entry<String, Row>>> by =
        statistic ->
            Comparator.comparingDouble(
                row ->
                    row.getValue().sample.spread(Measure.AWAKE_MAX).stream()
                        .mapToDouble(statistic)
                        .findAny()
                        .orElse(Double.MAX_VALUE));
    rows.entrySet().stream()
        .sorted(
            by.apply(Sample.Spread::median)
                .thenComparing(by.apply(Sample.Spread::max))
                .thenComparing(by.apply(Sample.Spread::mean)))
        .forEach(row -> ranked.put(row.getKey(), row.getValue().sample));
    return ranked;
  }

  /**
   * The seconds over which all algorithms are billed alike: the period of {@code --every}, or else
   * the longest run.
   */
  public Optional<Double> window() {
    return Lifetime.period(settings)
        .or(
            () ->
                rows.values().stream()
                    .flatMap(row -> row.energies.stream())
                    .map(Energy::seconds)
                    .max(Double::compare));
  }

  /** The median of the worst node's joules over that window, in the runs that fit it. */
  public Optional<Double> joulesInWindow(Row row) {
    return window().flatMap(row::joulesOver).map(Sample.Spread::median);
  }

  /** The others, each with the reason. */
  public Map<String, String> leftOut() {
    return leftOut;
  }
}

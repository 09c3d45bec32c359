package dev.dormouse.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Verifier;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Lifetime;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Several MIS algorithms on one graph, over several seeds. Internal. */
public final class Comparison {
  /** One algorithm's runs. */
  public static final class Row {
    private final Sample sample = new Sample();
    private final List<Energy> energies = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    private void add(Result result) {
      sample.add(Standing.of(result), Measure.of(result));
      if (result.execution().finished()) {
        energies.add(result.energy());
      }
      if (Standing.of(result) == Standing.FAILED) {
        failures.add("seed " + result.settings().seed() + ": " + result.failure().orElseThrow());
      }
    }

    /** The runs' figures. */
    public Sample sample() {
      return sample;
    }

    /**
     * The worst node's joules if the network sleeps on to the end of a window, in the runs that fit
     * it.
     */
    public Optional<Sample.Spread> joulesOver(double seconds) {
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
            Catalog.find(settings.with("algorithm", name))
                .warnings()
                .forEach(warning -> notices.accept("Warning: " + warning)));
    Runs runs = new Runs();
    try (Engine engine = Engines.open(settings, status)) {
      Seeds.forEach(
          source,
          settings,
          seeds,
          (seeded, input) -> {
            if (first == null) {
              first = input;
              choose(named, input.graph());
            }
            rows.forEach(
                (algorithm, row) -> {
                  status.accept(algorithm + ", seed " + seeded.seed());
                  row.add(
                      runs.of(input, seeded.with("algorithm", algorithm))
                          .on(engine, Progress.ofNotices(notices)));
                });
          });
    }
  }

  private void choose(List<String> named, Graph graph) {

    named.forEach(algorithm -> rows.put(algorithm, new Row()));
    for (Description algorithm :
        named.isEmpty() ? Catalog.solving(Verifier.Problem.MIS) : List.<Description>of()) {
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

  /** The others, each with the reason. */
  public Map<String, String> leftOut() {
    return leftOut;
  }
}

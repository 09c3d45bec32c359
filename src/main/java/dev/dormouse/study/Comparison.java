package dev.dormouse.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Verifier;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Result;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.run.Engines;
import dev.dormouse.run.Runs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several MIS algorithms on one graph, over several seeds. Internal. */
public final class Comparison {
  /** One algorithm's runs. */
  public static final class Row {
    private final List<Map<Measure, Double>> runs = new ArrayList<>();
    private final List<Standing> standings = new ArrayList<>();
    private final List<Energy> energies = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    private void add(Result result) {
      runs.add(Measure.of(result));
      standings.add(Standing.of(result));
      if (result.execution().finished()) {
        energies.add(result.energy());
      }
      result
          .failure()
          .ifPresent(why -> failures.add("seed " + result.settings().seed() + ": " + why));
    }

    /** A figure's median over the runs that have it. */
    public OptionalDouble median(Measure measure) {
      return Seeds.median(
          runs.stream()
              .flatMap(run -> Stream.ofNullable(run.get(measure)))
              .mapToDouble(Double::doubleValue));
    }

    /** The median of the worst node's joules, if the network sleeps on to the end of a window. */
    public OptionalDouble joulesOver(double seconds) {
      return Seeds.median(energies.stream().mapToDouble(energy -> energy.worstOver(seconds)));
    }

    /** Whether in some run a node heard more in a round than the radio could carry. */
    public boolean isCrowded() {
      return energies.stream().anyMatch(energy -> energy.crowded() > 0);
    }

    /** The number of runs of one standing. */
    public int count(Standing standing) {
      return Collections.frequency(standings, standing);
    }

    /** The number of runs. */
    public int runs() {
      return runs.size();
    }

    /** Why each run that was not verified failed. */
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

  /** Runs the named algorithms, or if none is named all that suit the graph's size. */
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
      algorithm
          .tooSlow(graph, new Setup(settings, graph), MOST_WORK)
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

  /** The seconds of the longest run, over which all algorithms can be billed alike. */
  public OptionalDouble window() {
    return rows.values().stream()
        .flatMap(row -> row.energies.stream())
        .mapToDouble(Energy::seconds)
        .max();
  }

  /** The others, each with the reason. */
  public Map<String, String> leftOut() {
    return leftOut;
  }
}

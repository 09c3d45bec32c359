package dev.dormouse.study;

import static java.util.Objects.requireNonNull;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.catalog.Verifier;
import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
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
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Several MIS algorithms on one graph, over several seeds. Internal. */
public final class Comparison {
  /** One algorithm's runs. */
  public static final class Row {
    private final List<Map<Measure, Double>> runs = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();

    private void add(Result result) {
      runs.add(
          Stream.of(Measure.values())
              .collect(Collectors.toMap(measure -> measure, measure -> measure.of(result))));
      result
          .failure()
          .ifPresent(why -> failures.add("seed " + result.settings().seed() + ": " + why));
    }

    /** A figure's median over the seeds. */
    public double median(Measure measure) {
      return Seeds.median(runs.stream().mapToDouble(run -> requireNonNull(run.get(measure))));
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

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, String> leftOut = new LinkedHashMap<>();
  private final Settings settings;
  private @Nullable LoadedGraph first;

  /** Runs the named algorithms, or if none is named all that suit the graph's size. */
  public Comparison(
      String source, Settings settings, List<String> named, int seeds, Consumer<String> status) {
    this.settings = settings;
    named.forEach(name -> Catalog.find(settings.with("algorithm", name)));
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
                          .on(engine, Progress.NONE));
                });
          });
    }
  }

  private void choose(List<String> named, Graph graph) {

    named.forEach(algorithm -> rows.put(algorithm, new Row()));
    for (Description algorithm :
        named.isEmpty() ? Catalog.solving(Verifier.Problem.MIS) : List.<Description>of()) {
      algorithm
          .objection()
          .apply(new Setup(settings, graph.vertices()))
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

  /** The others, each with the reason. */
  public Map<String, String> leftOut() {
    return leftOut;
  }
}

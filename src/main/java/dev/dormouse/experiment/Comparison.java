package dev.dormouse.experiment;

import static java.util.Objects.requireNonNull;

import dev.dormouse.engine.Engine;
import dev.dormouse.engine.Progress;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.LoadedGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
                      new Run(input, seeded.with("algorithm", algorithm))
                          .on(engine, Progress.NONE));
                });
          });
    }
  }

  private void choose(List<String> named, Graph graph) {

    for (String algorithm : named.isEmpty() ? Catalog.misAlgorithms() : named) {
      Optional<String> unsuited =
          named.isEmpty() ? Catalog.unsuited(algorithm, graph.vertices()) : Optional.empty();
      unsuited.ifPresentOrElse(
          why -> leftOut.put(algorithm, why), () -> rows.put(algorithm, new Row()));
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

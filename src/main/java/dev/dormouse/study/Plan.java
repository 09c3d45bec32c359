package dev.dormouse.study;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.read.GraphSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The runs of a study: algorithms × graphs × seeds × settings. Internal.
 *
 * @param base the settings that all runs share
 * @param algorithms their names
 * @param graphs the sources, with their sizes filled in
 * @param seeds the seeds
 * @param varied the values of each setting that varies
 * @param largestSize for some algorithms, the largest n of a generator that they run on
 * @param families the names with {@code {n}} that some of the graphs have come from
 */
public record Plan(
    Settings base,
    List<String> algorithms,
    List<String> graphs,
    List<Long> seeds,
    SortedMap<String, List<String>> varied,
    Map<String, Long> largestSize,
    List<String> families) {

  /** The runs. Those that share a graph are next to each other. */
  public List<Task> tasks() {
    List<Task> tasks = new ArrayList<>();
    for (String graph : graphs) {
      for (Settings variant : variants()) {
        List<Case> cases = cases(graph, variant);
        for (long seed : seeds) {
          cases.forEach(one -> tasks.add(new Task(tasks.size() + 1, one, seed)));
        }
      }
    }
    return tasks;
  }

  private List<Case> cases(String graph, Settings variant) {
    Map<String, String> values = new TreeMap<>();
    varied.keySet().forEach(key -> values.put(key, variant.text(key)));

    return algorithms.stream()
        .filter(algorithm -> sizeOf(graph) <= largestSize.getOrDefault(algorithm, Long.MAX_VALUE))
        .map(
            algorithm ->
                new Case(
                    algorithm,
                    graph,
                    familyOf(graph),
                    values,
                    Keys.ALGORITHM.set(variant, algorithm)))
        .toList();
  }

  /** Every combination of the varied settings. */
  public List<Settings> variants() {
    List<Settings> variants = List.of(base);
    for (Map.Entry<String, List<String>> axis : varied.entrySet()) {
      variants =
          variants.stream()
              .flatMap(
                  settings ->
                      axis.getValue().stream().map(value -> settings.with(axis.getKey(), value)))
              .toList();
    }
    return variants;
  }

  /** Each of those with each algorithm. */
  public List<Settings> allSettings() {
    return variants().stream()
        .flatMap(variant -> algorithms.stream().map(name -> Keys.ALGORITHM.set(variant, name)))
        .toList();
  }

  /** Whether some run has faults injected. */
  public boolean injectsFaults() {
    return variants().stream().anyMatch(Keys::injectFaults);
  }

  /** The files that its graphs are read from. */
  public Stream<String> files() {
    return graphs.stream()
        .filter(graph -> !GraphSource.isGenerator(graph))
        .flatMap(
            graph ->
                graph.contains(Case.SEED)
                    ? seeds.stream().map(seed -> Case.graphUnder(graph, seed))
                    : Stream.of(graph));
  }

  /** A graph without its size. */
  public String familyOf(String graph) {
    return families.stream()
        .filter(pattern -> Case.sizeIn(graph, pattern) > 0)
        .findFirst()
        .orElseGet(() -> Generators.withoutSize(graph));
  }

  /** Its size, or 0 if its name does not say. */
  public long sizeOf(String graph) {
    return Case.sizeIn(graph, familyOf(graph));
  }
}

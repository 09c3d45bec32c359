package dev.dormouse.study;

import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The runs of a study: algorithms × graphs × seeds × settings. Internal.
 *
 * @param base the settings that all runs share
 * @param algorithms their names
 * @param graphs the sources, with their sizes filled in
 * @param seeds the seeds
 * @param varied the values of each setting that varies
 * @param largestSize for some algorithms, the largest n of a generator that they run on
 */
public record Plan(
    Settings base,
    List<String> algorithms,
    List<String> graphs,
    List<Long> seeds,
    SortedMap<String, List<String>> varied,
    Map<String, Long> largestSize) {
  private static final Pattern SIZE = Pattern.compile("(?<=[:,])n=(\\d{1,18})(?=,|$)");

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
            algorithm -> new Case(algorithm, graph, values, Keys.ALGORITHM.set(variant, algorithm)))
        .toList();
  }

  /** A generator's n, or 0 if it has none. */
  public static long sizeOf(String graph) {
    Matcher size = SIZE.matcher(graph);
    return size.find() ? Long.parseLong(size.group(1)) : 0;
  }

  /** A generator without its n. */
  public static String withoutSize(String graph) {
    return SIZE.matcher(graph)
        .replaceFirst("")
        .replaceFirst("([:,]),", "$1")
        .replaceFirst("[:,]$", "");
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
}

package dev.dormouse.study.sweep;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.catalog.Catalog;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Radio;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.InputException;
import dev.dormouse.graph.generate.Generators;
import dev.dormouse.graph.read.GraphSource;
import dev.dormouse.support.Hashes;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Algorithms × graphs × seeds × settings.
 *
 * @param base the settings that all runs share
 * @param algorithms their names
 * @param graphs the sources, with their sizes filled in
 * @param seeds the seeds
 * @param varied the values of each setting that varies
 * @param largestSize for some algorithms, the largest n of a generator that they run on
 */
public record SweepPlan(
    Settings base,
    List<String> algorithms,
    List<String> graphs,
    List<Long> seeds,
    SortedMap<String, List<String>> varied,
    Map<String, Long> largestSize) {
  private static final Pattern SIZE = Pattern.compile("(?<=[:,])n=(\\d{1,18})(?=,|$)");

  /**
   * One run.
   *
   * @param number its place in the plan, from 1
   * @param graph its source
   * @param settings all that fixes it
   */
  public record Task(int number, String graph, Settings settings) {}

  /** Refuses a plan that has a mistake, before any time is spent on it. */
  public SweepPlan {
    if (algorithms.isEmpty() || graphs.isEmpty() || seeds.isEmpty()) {
      throw new InputException(
          "A sweep needs at least one algorithm, one graph or size, and one seed.");
    } else if (graphs.contains("-")) {
      throw new InputException(
          "A sweep cannot read standard input, since it could not be resumed.");
    } else if (base.onWorkers()) {
      throw new InputException("A sweep runs in one JVM, and takes no workers.");
    }
    for (List<?> axis :
        Stream.concat(Stream.<List<?>>of(algorithms, graphs, seeds), varied.values().stream())
            .toList()) {
      if (Set.copyOf(axis).size() < axis.size() || axis.isEmpty()) {
        throw new InputException("The list " + axis + " is empty or has a value twice.");
      }
    }
    varied.forEach(
        (key, values) -> {
          if (key.matches("algorithm|seed|engine|threads|(cluster|actors)\\..*")) {
            throw new InputException(
                "The setting " + key + " cannot be varied; see --algorithms and --seeds.");
          }
          values.forEach(value -> base.with(key, value));
        });
    for (String generator : graphs.stream().filter(GraphSource::isGenerator).toList()) {
      if (generator.contains("{")) {
        throw new InputException(generator + " has a gap that nothing fills. Give --over KEY=A,B.");
      }
      Generators.checkNames(generator);
    }
  }

  /** The runs, in groups that share a graph. */
  public List<List<Task>> groups() {
    List<List<Task>> groups = new ArrayList<>();
    int number = 0;
    for (String graph : graphs) {
      for (Settings variant : variants()) {
        for (long seed : seeds) {
          List<Task> group = new ArrayList<>();
          for (String algorithm : algorithms) {
            if (suits(algorithm, graph)) {
              group.add(
                  new Task(
                      ++number,
                      graph,
                      variant.with("seed", "" + seed).with("algorithm", algorithm)));
            }
          }
          groups.add(group);
        }
      }
    }
    return groups;
  }

  private boolean suits(String algorithm, String graph) {
    return sizeOf(graph) <= largestSize.getOrDefault(algorithm, Long.MAX_VALUE);
  }

  /** A generator's n, or 0 if it has none. */
  static long sizeOf(String graph) {
    Matcher size = SIZE.matcher(graph);
    return size.find() ? Long.parseLong(size.group(1)) : 0;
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

  /** Whether some run has faults injected. */
  public boolean injectsFaults() {
    return variants().stream().anyMatch(Keys::injectFaults);
  }

  /**
   * All that the rows depend on, with a hash for each file. Defaults are left out, as later
   * versions add some.
   */
  ObjectNode identity() {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("formatVersion", SweepFolder.FORMAT_VERSION);
    algorithms.forEach(json.putArray("algorithms")::add);
    graphs.forEach(json.putArray("graphs")::add);
    seeds.stream().map(String::valueOf).forEach(json.putArray("seeds")::add);
    ObjectNode axes = json.putObject("vary");
    varied.forEach((key, values) -> values.forEach(axes.putArray(key)::add));
    ObjectNode sizes = json.putObject("largestSize");
    largestSize.forEach((algorithm, size) -> sizes.put(algorithm, size.toString()));
    base.changes().forEach(json.putObject("settings")::put);
    ObjectNode files = json.putObject("files");
    Stream.of(
            graphs.stream().filter(graph -> !GraphSource.isGenerator(graph)),
            valuesOf("radio").peek(Radio::load).filter(radio -> new File(radio).isFile()),
            valuesOf("input.inputs").filter(file -> !file.equals("none")))
        .flatMap(names -> names)
        .forEach(file -> files.put(file, Hashes.ofFile(file)));
    for (String algorithm : algorithms) {
      Catalog.find(base.with("algorithm", algorithm))
          .fingerprint()
          .ifPresent(hash -> files.put(algorithm, hash));
    }
    return json;
  }

  private Stream<String> valuesOf(String key) {
    return varied.getOrDefault(key, List.of(base.text(key))).stream();
  }
}

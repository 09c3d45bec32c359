package dev.dormouse.study.sweep;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.read.text.Numbers;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Standing;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A sweep's runs, gathered over their seeds.
 *
 * @param samples by what else they have in common, in the plan's order
 */
public record Summary(Map<Summary.Case, Sample> samples) {
  /**
   * One algorithm on one graph under one choice of settings.
   *
   * @param varied the value of each setting that varies
   */
  public record Case(String algorithm, String graph, Map<String, String> varied) {
    /** The varied settings, each behind a comma. */
    public String settings() {
      return varied.entrySet().stream().map(setting -> ", " + setting).collect(joining());
    }

    @Override
    public String toString() {
      return algorithm + " on " + graph + settings();
    }
  }

  /** That of a sweep's rows. A run that failed is counted, but gives no figures. */
  public static Summary of(SweepPlan plan, List<Map<String, String>> rows) {
    Map<Case, Sample> samples = new LinkedHashMap<>();
    for (Map<String, String> row : rows) {
      Map<String, String> varied = new TreeMap<>();
      plan.varied().keySet().forEach(key -> varied.put(key, row.getOrDefault(key, "")));
      Map<Measure, Double> figures = new EnumMap<>(Measure.class);
      for (Measure measure : Measure.values()) {
        Optional.ofNullable(row.get(measure.column()))
            .filter(Numbers::isPlain)
            .ifPresent(cell -> figures.put(measure, Double.valueOf(cell)));
      }
      Standing standing = Standing.named(row.getOrDefault("verdict", "")).orElse(Standing.FAILED);
      samples
          .computeIfAbsent(
              new Case(row.getOrDefault("algorithm", ""), row.getOrDefault("graph", ""), varied),
              key -> new Sample())
          .add(standing, standing == Standing.FAILED ? Map.of() : figures);
    }
    return new Summary(samples);
  }

  /** The samples, by the names of their cases. */
  public Map<String, Sample> named() {
    Map<String, Sample> named = new LinkedHashMap<>();
    samples.forEach((one, sample) -> named.put(one.toString(), sample));
    return named;
  }

  /** The number of runs of one standing. */
  public int count(Standing standing) {
    return samples.values().stream().mapToInt(sample -> sample.count(standing)).sum();
  }
}

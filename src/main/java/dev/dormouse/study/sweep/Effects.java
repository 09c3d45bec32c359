package dev.dormouse.study.sweep;

import static java.util.stream.Collectors.groupingBy;

import dev.dormouse.experiment.Metric;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the varied settings that make no difference. Internal. */
public final class Effects {
  /** All of a case but its settings that do not vary. */
  private record Conditions(String algorithm, String graph, Map<String, String> varied) {
    static Conditions of(Case one, Predicate<String> leftOut) {
      Map<String, String> varied = new LinkedHashMap<>(one.varied());
      varied.keySet().removeIf(leftOut);
      return new Conditions(one.algorithm(), one.graph(), varied);
    }
  }

  private Effects() {}

  /** The settings that were given several values, and changed no run of any algorithm. */
  public static List<String> none(Plan plan, Summary summary) {
    Collection<Sample> samples = summary.samples().values();
    boolean someFinished =
        samples.stream().anyMatch(sample -> sample.spread(Metric.AWAKE_MAX).isPresent());
    return plan.varied().keySet().stream()
        .filter(key -> someFinished && changesNothing(key, samples, Sample::fingerprint))
        .toList();
  }

  /**
   * The samples, with one for all those of an algorithm that look alike under every value of a
   * setting. Its case then does not name that setting.
   *
   * @param look what is shown of a sample
   * @param axis a setting whose values stay apart in any event
   */
  public static <T> Map<Case, Sample> withoutRepeats(
      Collection<Sample> samples, Function<Sample, T> look, String axis) {
    Map<String, List<Sample>> byAlgorithm =
        samples.stream()
            .collect(
                groupingBy(
                    sample -> sample.studyCase().algorithm(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    Set<Conditions> seen = new HashSet<>();
    Map<Case, Sample> kept = new LinkedHashMap<>();
    for (List<Sample> own : byAlgorithm.values()) {
      List<String> idle =
          own.get(0).studyCase().varied().keySet().stream()
              .filter(key -> !key.equals(axis) && changesNothing(key, own, look))
              .toList();
      for (Sample sample : own) {
        Case one = sample.studyCase();
        Conditions named = Conditions.of(one, idle::contains);
        if (seen.add(named)) {
          kept.put(one.varying(named.varied()), sample);
        }
      }
    }
    return kept;
  }

  private static <T> boolean changesNothing(
      String key, Collection<Sample> samples, Function<Sample, T> look) {
    return samples.stream()
        .collect(groupingBy(sample -> Conditions.of(sample.studyCase(), key::equals)))
        .values()
        .stream()
        .allMatch(alike -> alike.size() > 1 && alike.stream().map(look).distinct().count() == 1);
  }
}

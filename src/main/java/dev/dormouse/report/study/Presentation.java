package dev.dormouse.report.study;

import dev.dormouse.experiment.Fact;
import dev.dormouse.graph.InputException;
import dev.dormouse.study.Plan;
import dev.dormouse.support.Spelling;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * How a user wants a study to be shown. No result depends on it.
 *
 * @param statistic what the charts and the first LaTeX table show
 * @param labels the texts that stand there for some algorithms, varied settings and facts
 * @param details whether the notes on the radio, and a comparison's further columns, are shown
 */
public record Presentation(Statistic statistic, Map<String, String> labels, boolean details) {
  /** What is shown for an algorithm or a setting. */
  /** So many are offered after a mistake. */
  private static final int FAMILIES_NAMED = 20;

  String label(String name) {
    return labels.getOrDefault(name, name);
  }

  /** Checks the labels against a sweep's algorithms and varied settings. */
  public void checkLabels(Plan plan) {
    Stream<String> families =
        plan.graphs().stream()
            .flatMap(
                graph ->
                    Stream.of(plan.familyOf(graph), graph, StringUtils.substringBefore(graph, ":")))
            .filter(labels::containsKey);
    checkLabels(
        plan.algorithms(),
        Stream.of(
                plan.varied().keySet().stream(),
                plan.graphs().stream().map(plan::familyOf).limit(FAMILIES_NAMED),
                families)
            .flatMap(names -> names)
            .toList());
  }

  /**
   * Refuses a label for something else than these, or one that would make two of them look alike.
   * The facts are not known before the runs.
   */
  public void checkLabels(Collection<String> algorithms, Collection<String> others) {
    List<String> names = Stream.concat(algorithms.stream(), others.stream()).distinct().toList();
    for (String name : labels.keySet()) {
      if (!names.contains(name) && Fact.inColumn(name).isEmpty()) {
        throw new InputException(
            "--label names "
                + name
                + ", which is no algorithm, varied setting or family of graphs of this study. "
                + Spelling.hint(name, names)
                + " A fact is named as fact_NAME.");
      }
    }
    Map<String, String> owners = new HashMap<>();
    for (String name : names) {
      String other = owners.put(label(name), name);
      if (other != null) {
        throw new InputException(
            "With --label, %s and %s would both be called %s. Give them different labels."
                .formatted(other, name, label(name)));
      }
    }
  }
}

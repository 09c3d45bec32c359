package dev.dormouse.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.Settings;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * One algorithm on one graph under one choice of settings. Its runs differ only in their seeds.
 * Internal.
 *
 * @param graph the source
 * @param varied the value of each setting that varies in the study
 * @param settings all of them, with the algorithm
 */
public record Case(String algorithm, String graph, Map<String, String> varied, Settings settings) {
  /** The varied settings, each behind a comma. */
  public String variedText() {
    return variedText(UnaryOperator.identity());
  }

  private String variedText(UnaryOperator<String> label) {
    return varied.entrySet().stream()
        .map(setting -> ", " + label.apply(setting.getKey()) + "=" + setting.getValue())
        .collect(joining());
  }

  /** The algorithm and the varied settings, each called by some label. */
  public String name(UnaryOperator<String> label) {
    return label.apply(algorithm) + variedText(label);
  }

  @Override
  public String toString() {
    return algorithm + " on " + graph + variedText();
  }
}

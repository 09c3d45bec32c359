package dev.dormouse.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.generate.Generators;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One algorithm on one graph under one choice of settings. Its runs differ only in their seeds.
 * Internal.
 *
 * @param graph the source, which may be a file with {@code {seed}} in its name
 * @param family the source without its size
 * @param varied the value of each setting that varies in the study
 * @param settings all of them, with the algorithm
 */
public record Case(
    String algorithm, String graph, String family, Map<String, String> varied, Settings settings) {
  /** In a file's name, it stands for the size. */
  public static final String SIZE = "{n}";

  /** The same for the seed. */
  public static final String SEED = "{seed}";

  /** A source under some seed. */
  public static String graphUnder(String source, long seed) {
    return source.replace(SEED, Long.toString(seed));
  }

  /** The n of a graph in a family, or 0. */
  static long sizeIn(String name, String pattern) {
    if (!pattern.contains(SIZE)) {
      return Generators.sizeOf(name);
    }
    Matcher size =
        Pattern.compile(Pattern.quote(pattern).replace(SIZE, "\\E(\\d{1,18})\\Q")).matcher(name);
    return size.matches() ? Long.parseLong(size.group(1)) : 0;
  }

  /** The n of its generator or its family of files, or 0. */
  public long size() {
    return sizeIn(graph, family);
  }

  /** The same with other settings named as varied. */
  public Case varying(Map<String, String> others) {
    return new Case(algorithm, graph, family, others, settings);
  }

  /** The varied settings, each behind a comma. */
  public String variedText() {
    return variedText(UnaryOperator.identity());
  }

  /** The same, each called by some label. */
  public String variedText(UnaryOperator<String> label) {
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

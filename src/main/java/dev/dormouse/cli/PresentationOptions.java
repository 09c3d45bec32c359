package dev.dormouse.cli;

import dev.dormouse.graph.InputException;
import dev.dormouse.report.study.Presentation;
import dev.dormouse.report.study.Statistic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags that change how a study's charts look. */
final class PresentationOptions {
  /** The name of a generator has equals signs of its own. */
  private static final Pattern LABEL =
      Pattern.compile("([\\w-]+:[\\w-]+=[^=]*?(?:,[\\w-]+=[^=]*?)*|[^=]*)=(.*)");

  @Option(
      names = "--statistic",
      paramLabel = "WHICH",
      description =
          "What the charts show: median, with the range (default), or mean, with its 95%% interval.")
  String statistic = Statistic.MEDIAN.toString();

  @Option(
      names = "--label",
      paramLabel = "NAME=TEXT",
      description =
          "What the charts call an algorithm, a family of graphs, a varied setting, or a fact_NAME.")
  List<String> labels = new ArrayList<>();

  Presentation presentation(boolean details) {
    Statistic chosen =
        Stream.of(Statistic.values())
            .filter(known -> known.toString().equals(statistic))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "--statistic must be median or mean, and not " + statistic + "."));
    Map<String, String> texts = new LinkedHashMap<>();
    for (String label : labels) {
      Matcher parts = LABEL.matcher(label);
      if (!parts.matches() || parts.group(2).isBlank()) {
        throw new InputException(
            "--label takes NAME=TEXT, as in Mine.java=Ours, and not " + label + ".");
      }
      texts.put(parts.group(1), parts.group(2));
    }
    return new Presentation(chosen, texts, details);
  }
}

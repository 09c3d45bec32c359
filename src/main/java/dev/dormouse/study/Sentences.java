package dev.dormouse.study;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/**
 * The distinct sentences of many runs. Of those that differ only in their numbers, the earliest
 * run's stands for all. Internal.
 */
public final class Sentences {
  private static final Pattern NUMBER = Pattern.compile("(?<!\\S)\\d[\\d.,]*");

  private record Said(int run, int place, String sentence) {}

  private static final Comparator<Said> ORDER =
      Comparator.comparingInt(Said::run).thenComparingInt(Said::place);

  private final Map<String, Said> earliest = new HashMap<>();

  /** A sentence without its numbers. */
  public static String gist(String sentence) {
    return NUMBER.matcher(sentence).replaceAll("#");
  }

  void add(int run, List<String> sentences) {
    for (int place = 0; place < sentences.size(); place++) {
      String sentence = sentences.get(place);
      earliest.merge(gist(sentence), new Said(run, place, sentence), BinaryOperator.minBy(ORDER));
    }
  }

  List<String> inOrder() {
    return earliest.values().stream().sorted(ORDER).map(Said::sentence).toList();
  }
}

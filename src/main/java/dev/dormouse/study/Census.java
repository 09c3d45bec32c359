package dev.dormouse.study;

import static java.util.stream.Collectors.joining;

import dev.dormouse.experiment.Fact;
import dev.dormouse.experiment.Result;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * What a study keeps of the single nodes of a run. Internal.
 *
 * @param marks those of the run's facts that count marked nodes. A run in which no node has a mark
 *     lacks that fact, and only other runs can tell that it stands for 0
 * @param awake the number of nodes for each number of awake rounds. Above 100, the rounds are
 *     rounded up to two significant digits, so that a row stays short
 */
public record Census(List<Fact> marks, SortedMap<Long, Long> awake) {
  /** That of a run that did not finish, or whose row is older than the census. */
  public static final Census NONE = new Census(List.of(), Collections.emptySortedMap());

  private static final Pattern COUNT = Pattern.compile("(\\d{1,18})=(\\d{1,18})");

  static Census of(Result run, Function<String, Fact> named) {
    if (!run.execution().finished()) {
      return NONE;
    }
    SortedMap<Long, Long> awake = new TreeMap<>();
    run.awakeCounts().forEach((rounds, nodes) -> awake.merge(roundedUp(rounds), nodes, Long::sum));
    List<Fact> marks = new ArrayList<>();
    run.report().marks().forEach(mark -> marks.add(named.apply(mark)));
    return new Census(marks, awake);
  }

  private static long roundedUp(long rounds) {
    return rounds <= 100
        ? rounds
        : BigDecimal.valueOf(rounds).round(new MathContext(2, RoundingMode.UP)).longValue();
  }

  /** The one that {@link #marksText} and {@link #awakeText} have written. */
  public static Census parse(String marks, String awake) {
    SortedMap<Long, Long> counts = new TreeMap<>();
    COUNT
        .matcher(awake)
        .results()
        .forEach(count -> counts.put(Long.valueOf(count.group(1)), Long.valueOf(count.group(2))));
    return new Census(Stream.of(StringUtils.split(marks)).map(Fact::new).toList(), counts);
  }

  /** The names of the marks, between spaces. */
  public String marksText() {
    return marks.stream().map(Fact::name).collect(joining(" "));
  }

  /** Such as {@code 1=523 2=300}. */
  public String awakeText() {
    return awake.entrySet().stream().map(Map.Entry::toString).collect(joining(" "));
  }
}

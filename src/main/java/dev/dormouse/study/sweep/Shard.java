package dev.dormouse.study.sweep;

import static java.util.Objects.requireNonNull;

import dev.dormouse.graph.InputException;
import dev.dormouse.study.Case;
import dev.dormouse.study.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * One of some equal shares of a sweep's runs. Internal.
 *
 * @param index which one, from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
  /** All of a sweep. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern TEXT = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** That of a text such as {@code 2/8}. */
  public static Shard parse(String text) {
    return Optional.of(TEXT.matcher(text.strip()))
        .filter(Matcher::matches)
        .map(parts -> new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))))
        .filter(shard -> shard.index >= 1 && shard.index <= shard.count)
        .orElseThrow(
            () ->
                new InputException(
                    "--shard takes I/N with I from 1 to N, such as 2/8, and not '" + text + "'."));
  }

  /**
   * Its share of some runs, in their order. The runs are dealt out in turn, seed by seed, so that
   * more seeds move no run to another shard. Whenever the dealing would repeat itself, it starts
   * one shard later, so that no shard gets all the slow cases.
   */
  List<Task> of(List<Task> tasks) {
    Map<Case, Integer> cases = new HashMap<>();
    Map<Long, Integer> seeds = new HashMap<>();
    for (Task task : tasks) {
      cases.putIfAbsent(task.studyCase(), cases.size());
      seeds.putIfAbsent(task.seed(), seeds.size());
    }
    long cycle = ArithmeticUtils.lcm((long) cases.size(), count);
    List<Task> share = new ArrayList<>();
    for (Task task : tasks) {
      long dealt =
          (long) requireNonNull(seeds.get(task.seed())) * cases.size()
              + requireNonNull(cases.get(task.studyCase()));
      if ((dealt + dealt / cycle) % count == index - 1) {
        share.add(task);
      }
    }
    return share;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}

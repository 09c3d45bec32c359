package dev.dormouse.study.sweep;

import dev.dormouse.graph.InputException;
import dev.dormouse.study.Case;
import dev.dormouse.study.Task;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
   * Its share of some runs, in their order. Each case's seeds are dealt out in turn, so that no
   * shard gets all the slow runs.
   */
  List<Task> of(List<Task> tasks) {
    Map<Case, Integer> turn = new LinkedHashMap<>();
    tasks.forEach(task -> turn.merge(task.of(), 1, Integer::sum));
    int dealt = 0;
    for (Map.Entry<Case, Integer> one : turn.entrySet()) {
      dealt += one.setValue(dealt);
    }
    List<Task> share = new ArrayList<>();
    for (Task task : tasks) {
      if ((turn.merge(task.of(), 1, Integer::sum) - 1) % count == index - 1) {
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

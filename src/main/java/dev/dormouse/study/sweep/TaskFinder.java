package dev.dormouse.study.sweep;

import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the run that a stored row is of. Its number alone will not do, as numbers move when a sweep
 * grows.
 */
final class TaskFinder {
  private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?");

  private final List<String> columns;
  private final List<Task> tasks;
  private final Map<List<String>, Map<Long, List<Task>>> byCellsAndSeed = new HashMap<>();

  TaskFinder(Plan plan, List<Task> tasks) {
    columns =
        Stream.concat(Stream.of("graph", "algorithm"), plan.varied().keySet().stream()).toList();
    this.tasks = tasks;
    Map<Case, List<String>> cells = new HashMap<>();
    for (Task task : tasks) {
      byCellsAndSeed
          .computeIfAbsent(
              cells.computeIfAbsent(task.studyCase(), one -> cells(RowCells.identity(task))),
              key -> new HashMap<>())
          .computeIfAbsent(task.seed(), seed -> new ArrayList<>(1))
          .add(task);
    }
  }

  /** A spreadsheet may have changed a word's case, or how a number is written. */
  private List<String> cells(Map<String, String> row) {
    return columns.stream()
        .map(column -> row.getOrDefault(column, ""))
        .map(
            cell ->
                NUMBER.matcher(cell).matches()
                    ? new BigDecimal(cell).stripTrailingZeros().toString()
                    : cell.equals("TRUE") || cell.equals("FALSE")
                        ? cell.toLowerCase(Locale.ROOT)
                        : cell)
        .toList();
  }

  /** If its cells fit no run or several, the number decides. */
  Optional<Task> of(Map<String, String> row) {
    String seed = row.getOrDefault("seed", "");
    List<Task> fitting =
        NUMBER.matcher(seed).matches()
            ? byCellsAndSeed
                .getOrDefault(cells(row), Map.of())
                .getOrDefault(new BigDecimal(seed).longValue(), List.of())
            : List.of();
    return fitting.size() == 1
        ? Optional.of(fitting.get(0))
        : (fitting.isEmpty() ? tasks : fitting)
            .stream()
                .filter(
                    task ->
                        ("" + task.number()).equals(row.get("run"))
                            && task.studyCase().graph().equals(row.get("graph"))
                            && task.studyCase().algorithm().equals(row.get("algorithm")))
                .findAny();
  }
}

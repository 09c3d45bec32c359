package dev.dormouse.study.sweep;

import dev.dormouse.study.Plan;
import dev.dormouse.study.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the run that a stored row is of. Its number alone will not do, as numbers move when a sweep
 * grows.
 */
final class TaskFinder {
  private final List<String> columns;
  private final List<Task> tasks;
  private final Map<List<String>, List<Task>> byCells;

  TaskFinder(Plan plan, List<Task> tasks) {
    columns =
        Stream.concat(Stream.of("graph", "algorithm", "seed"), plan.varied().keySet().stream())
            .toList();
    this.tasks = tasks;
    byCells = tasks.stream().collect(Collectors.groupingBy(task -> cells(RowCells.identity(task))));
  }

  /** A spreadsheet may have changed a word's case, or how a number is written. */
  private List<String> cells(Map<String, String> row) {
    return columns.stream()
        .map(column -> row.getOrDefault(column, ""))
        .map(
            cell ->
                cell.matches("-?\\d*\\.?\\d+([eE][-+]?\\d{1,3})?")
                    ? new BigDecimal(cell).stripTrailingZeros().toString()
                    : cell.matches("TRUE|FALSE") ? cell.toLowerCase(Locale.ROOT) : cell)
        .toList();
  }

  /** If its cells fit no run or several, the number decides. */
  Optional<Task> of(Map<String, String> row) {
    List<Task> fitting = byCells.getOrDefault(cells(row), tasks);
    return byCells.containsKey(cells(row)) && fitting.size() == 1
        ? Optional.of(fitting.get(0))
        : fitting.stream()
            .filter(
                task ->
                    ("" + task.number()).equals(row.get("run"))
                        && task.of().graph().equals(row.get("graph"))
                        && task.of().algorithm().equals(row.get("algorithm")))
            .findAny();
  }
}

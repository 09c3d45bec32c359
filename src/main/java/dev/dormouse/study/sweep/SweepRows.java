package dev.dormouse.study.sweep;

import dev.dormouse.catalog.Catalog;
import dev.dormouse.catalog.Description;
import dev.dormouse.catalog.Setup;
import dev.dormouse.check.Checker;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Standing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A run as a row of {@code results.csv}. */
final class SweepRows {
  private static final List<String> COLUMNS =
      List.of(
          "format_version",
          "run",
          "algorithm",
          "graph",
          "seed",
          "vertices",
          "edges",
          "max_degree",
          "valid",
          "failure",
          "mis_size",
          "awake_max",
          "awake_mean",
          "awake_bound",
          "rounds",
          "messages",
          "delivered",
          "lost",
          "max_bits",
          "joules_max",
          "joules_mean",
          "seconds",
          "digest",
          "command");

  /** Columns that the first release did not have. They come last, so that none of its own moves. */
  private static final List<String> LATER =
      List.of(
          "verdict",
          "awake_joules_max",
          "radio_seconds",
          "dropped",
          "collided",
          "conflicts",
          "uncovered",
          "crashed",
          "first_days",
          "mean_days");

  private SweepRows() {}

  /**
   * The columns that every folder of a plan has: the fixed ones, then one for each varied setting.
   */
  static List<String> required(SweepPlan plan) {
    return Stream.concat(COLUMNS.stream(), plan.varied().keySet().stream()).toList();
  }

  static List<String> header(SweepPlan plan) {
    return Stream.concat(required(plan).stream(), LATER.stream()).toList();
  }

  /**
   * Whether a run gave a result. If not, memory or an input was lacking, and it is worth another
   * try.
   */
  static boolean hasResult(Map<String, String> row) {
    return !row.getOrDefault("digest", "").isEmpty();
  }

  /**
   * Gives a row of the first release its verdict. Only an MIS, a bundled algorithm and a checker
   * were checked.
   */
  static void addVerdict(SweepPlan.Task task, Map<String, String> row) {
    row.computeIfAbsent(
        "verdict",
        column -> {
          if (!"true".equals(row.get("valid"))) {
            return Standing.FAILED.toString();
          }
          Description description = Catalog.find(task.settings());
          boolean checked =
              !row.getOrDefault("mis_size", "").isEmpty()
                  || description.userCode().isEmpty()
                  || description.build(
                          new Setup(
                              task.settings(),
                              Integer.parseInt(row.getOrDefault("vertices", "0")),
                              0))
                      instanceof Checker;
          return (checked ? Standing.VERIFIED : Standing.NOT_CHECKED).toString();
        });
  }

  static Map<String, String> failed(SweepPlan.Task task, String failure) {
    Map<String, String> row = new HashMap<>(task.settings().asMap());
    row.put("format_version", "" + SweepFolder.FORMAT_VERSION);
    row.put("run", "" + task.number());
    row.put("graph", task.graph());
    row.put("valid", "false");
    row.put("verdict", Standing.FAILED.toString());
    row.put("failure", failure);
    row.put("command", ReplayCommand.command(task.graph(), task.settings()));
    return row;
  }

  static Map<String, String> of(SweepPlan.Task task, Result result) {
    Map<String, String> row = failed(task, result.failure().orElse(""));
    Graph graph = result.input().graph();

    row.put("valid", "" + result.valid());
    row.put("verdict", Standing.of(result).toString());
    row.put("seconds", "" + result.seconds());
    row.put("digest", result.digest());
    row.put("vertices", "" + graph.vertices());
    row.put("edges", "" + graph.edges());
    row.put("max_degree", "" + graph.maxDegree());
    if (!result.execution().finished()) {
      return row;
    }
    Measure.of(result).forEach((measure, value) -> row.put(measure.column(), "" + value));
    // A double would round large counts, and write small ones with a point.
    result.misSize().ifPresent(size -> row.put("mis_size", "" + size));
    result.awakeBound().ifPresent(bound -> row.put("awake_bound", "" + bound));
    result.damage().forEach((kind, count) -> row.put(kind, "" + count));
    Map.of(
            "awake_max",
            result.maxAwake(),
            "rounds",
            result.rounds(),
            "messages",
            result.sent(),
            "delivered",
            result.delivered(),
            "lost",
            result.lost(),
            "dropped",
            result.dropped(),
            "collided",
            result.collided(),
            "max_bits",
            result.maxBits())
        .forEach((column, count) -> row.put(column, "" + count));
    return row;
  }
}

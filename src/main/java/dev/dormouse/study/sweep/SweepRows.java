package dev.dormouse.study.sweep;

import dev.dormouse.experiment.Energy;
import dev.dormouse.experiment.Result;
import dev.dormouse.graph.Graph;
import dev.dormouse.run.ReplayCommand;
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

  private SweepRows() {}

  /** The fixed columns, then one for each varied setting. */
  static List<String> header(SweepPlan plan) {
    return Stream.concat(COLUMNS.stream(), plan.varied().keySet().stream()).toList();
  }

  static Map<String, String> failed(SweepPlan.Task task, String failure) {
    Map<String, String> row = new HashMap<>(task.settings().asMap());
    row.put("format_version", "" + SweepFolder.FORMAT_VERSION);
    row.put("run", "" + task.number());
    row.put("graph", task.graph());
    row.put("valid", "false");
    row.put("failure", failure);
    row.put("command", ReplayCommand.command(task.graph(), task.settings()));
    return row;
  }

  static Map<String, String> of(SweepPlan.Task task, Result result) {
    Map<String, String> row = failed(task, result.failure().orElse(""));
    Graph graph = result.input().graph();
    Energy energy = result.energy();
    row.put("valid", "" + result.valid());
    row.put("vertices", "" + graph.vertices());
    row.put("edges", "" + graph.edges());
    row.put("max_degree", "" + graph.maxDegree());
    result.misSize().ifPresent(size -> row.put("mis_size", "" + size));
    row.put("awake_max", "" + result.maxAwake());
    row.put("awake_mean", "" + result.meanAwake());
    result.awakeBound().ifPresent(bound -> row.put("awake_bound", "" + bound));
    row.put("rounds", "" + result.rounds());
    row.put("messages", "" + result.sent());
    row.put("delivered", "" + result.delivered());
    row.put("lost", "" + result.lost());
    row.put("max_bits", "" + result.maxBits());
    row.put("joules_max", "" + energy.worst().total());
    row.put("joules_mean", "" + energy.mean().total());
    row.put("seconds", "" + result.seconds());
    row.put("digest", result.digest());
    return row;
  }
}

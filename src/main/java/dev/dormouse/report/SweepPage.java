package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.study.Standing;
import dev.dormouse.study.sweep.SweepPlan;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A sweep's {@code report.html}. */
public final class SweepPage {
  private static final List<String> FIGURES =
      List.of(
          "vertices", "awake_max", "awake_mean", "rounds", "messages", "joules_max", "joules_mean");

  private SweepPage() {}

  /** Writes the charts of the valid runs, and a list of the others. */
  public static void write(SweepPlan plan, List<Map<String, String>> rows, Writer out)
      throws IOException {
    ObjectNode data = JsonReport.versioned().put("seeds", plan.seeds().size());
    data.put(
        "radio",
        String.join(", ", plan.varied().getOrDefault("radio", List.of(plan.base().text("radio")))));
    List<String> families = plan.graphs().stream().map(SweepPlan::family).distinct().toList();
    families.forEach(data.putArray("families")::add);
    ArrayNode runs = data.putArray("runs");
    ArrayNode failures = data.putArray("failures");
    for (Map<String, String> row : rows) {
      if (Standing.FAILED.toString().equals(row.get("verdict"))) {
        failures.addArray().add(row.get("command")).add(row.get("failure"));
        continue;
      }
      String graph = row.getOrDefault("graph", "");
      StringJoiner series = new StringJoiner(", ").add(row.get("algorithm"));
      if (families.size() > 1) {
        series.add(SweepPlan.family(graph));
      }
      plan.varied().keySet().forEach(key -> series.add(key + "=" + row.get(key)));
      if (Standing.NOT_CHECKED.toString().equals(row.get("verdict"))) {
        series.add(Standing.NOT_CHECKED.toString());
      }
      ObjectNode run = runs.addObject().put("series", series.toString()).put("graph", graph);
      FIGURES.forEach(figure -> run.put(figure, Double.parseDouble(row.getOrDefault(figure, ""))));
    }
    HtmlPage.write("sweep", List.of("charts", "sweep"), data, out);
  }
}

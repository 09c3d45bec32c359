package dev.dormouse.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.study.Metric;
import dev.dormouse.study.Row;
import dev.dormouse.study.Sample;
import dev.dormouse.study.sweep.CostGrowth;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The page of a sweep or a comparison: its conditions, its charts, a table and its failures. */
final class StudyPage {
  private StudyPage() {}

  static void write(
      String title,
      Text conditions,
      Collection<String> charts,
      Map<String, Sample> samples,
      List<CostGrowth> growth,
      Collection<Row> failures,
      Writer out)
      throws IOException {
    ObjectNode data = JsonReport.versioned().put("title", title);
    charts.forEach(data.putArray("charts")::add);
    conditions.addTo(data.putArray("summary"));
    SummaryTable.of(Metric.AWAKE_MAX, samples).addTo(data.putArray("table"));
    GrowthTable.text(growth).addTo(data.putArray("growth"));
    ArrayNode failed = data.putArray("failures");
    failures.forEach(row -> failed.addArray().add(row.task().command()).add(row.failure()));
    HtmlPage.write("study", List.of("page", "study"), data, out);
  }
}

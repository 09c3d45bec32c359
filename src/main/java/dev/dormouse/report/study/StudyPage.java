package dev.dormouse.report.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.report.HtmlPage;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.Text;
import dev.dormouse.study.Row;
import dev.dormouse.study.sweep.CostGrowth;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;

/** The page of a sweep or a comparison: its conditions, its charts, a table and its failures. */
final class StudyPage {
  /** The heading of the usual table. */
  static final String AWAKE = "The worst node's awake rounds";

  private StudyPage() {}

  static void write(
      String title,
      Text conditions,
      Collection<String> charts,
      String subject,
      Text table,
      List<CostGrowth> growth,
      Collection<Row> failures,
      Writer out)
      throws IOException {
    ObjectNode data = JsonReport.versioned().put("title", title).put("subject", subject);
    charts.forEach(data.putArray("charts")::add);
    conditions.addTo(data.putArray("summary"));
    table.addTo(data.putArray("table"));
    GrowthTable.text(growth).addTo(data.putArray("growth"));
    ArrayNode failed = data.putArray("failures");
    failures.forEach(row -> failed.addArray().add(row.task().command()).add(row.failure()));
    HtmlPage.write("study/study", List.of("page", "study/study"), data, out);
  }
}

package dev.dormouse.report.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.report.Text;
import dev.dormouse.study.lemmas.Findings;
import java.util.DoubleSummaryStatistics;

/** What {@code lemmas} prints. */
public final class LemmaReport {
  private LemmaReport() {}

  /** A row for each claim and case. */
  public static Text text(Findings findings) {
    Text table = new Text().row("claim", "case", "bound", "observed", "held");
    findings.forEach(
        (claim, instance, finding) -> {
          DoubleSummaryStatistics seen = finding.observed();
          String bound =
              finding.least() > 0
                  ? range(finding.least(), finding.most())
                  : "at most " + Text.figure(finding.most());
          table.row(
              claim,
              instance,
              bound,
              range(seen.getMin(), seen.getMax()),
              finding.held() + " of " + seen.getCount());
        });
    return table;
  }

  private static String range(double least, double most) {
    return least == most ? Text.figure(most) : Text.figure(least) + " to " + Text.figure(most);
  }

  /** The same as JSON. */
  public static ArrayNode json(Findings findings) {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    findings.forEach(
        (claim, instance, finding) -> {
          ObjectNode row = rows.addObject().put("claim", claim).put("case", instance);
          row.putObject("bound").put("min", finding.least()).put("max", finding.most());
          row.putObject("observed")
              .put("min", finding.observed().getMin())
              .put("max", finding.observed().getMax());
          row.put("held", finding.held()).put("trials", finding.observed().getCount());
        });
    return rows;
  }
}

package dev.dormouse.report.life;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.report.GraphPicture;
import dev.dormouse.report.HtmlPage;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.life.Life;
import dev.dormouse.study.life.LifeStudy;
import dev.dormouse.study.life.Timeline;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** What {@code lifetime --report} writes. */
public final class LifePage {
  private LifePage() {}

  /** Writes the page. Its charts and its picture show each algorithm's first seed. */
  public static void write(LifeStudy study, Writer out) throws IOException {
    ObjectNode data = JsonReport.versioned().put("title", "The life of " + study.input().source());
    LifeReport.conditions(study, true).addTo(data.putArray("summary"));
    LifeReport.table(study).addTo(data.putArray("table"));
    data.put("verdict", String.join(" ", LifeReport.conclusions(study)));
    Collection<Life> lives = study.firstLives();
    lives.stream().map(Life::algorithm).forEach(data.putArray("algorithms")::add);
    data.putArray("charts")
        .add(chart("Live nodes", lives, Timeline.Span::live))
        .add(chart("Live nodes that have a head", lives, Timeline.Span::covered));
    new GraphPicture(study.input().graph(), 0)
        .addTo(
            data,
            (node, vertex) -> {
              ArrayNode each = node.putArray("lives");
              lives.forEach(
                  life ->
                      each.addObject()
                          .put("day", life.deathDay(vertex).orElse(null))
                          .put("asHead", life.periodsAsHead(vertex)));
            });
    HtmlPage.write("life/life", List.of("page", "layout", "picture", "life/life"), data, out);
  }

  private static String chart(
      String title, Collection<Life> lives, ToDoubleFunction<Timeline.Span> nodeSeconds) {
    Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();
    lives.forEach(
        life ->
            series.put(
                life.algorithm(),
                life.timeline().spans().stream()
                    .flatMap(
                        span ->
                            Stream.of(span.end() - span.seconds(), span.end())
                                .map(
                                    second ->
                                        new Chart.Mark(
                                            "" + second / Batteries.DAY,
                                            nodeSeconds.applyAsDouble(span) / span.seconds())))
                    .toList()));
    return new Chart(title, Quantity.of("nodes"), series).curves(Quantity.of("days"));
  }
}

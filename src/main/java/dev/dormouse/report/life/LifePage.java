package dev.dormouse.report.life;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.experiment.Batteries;
import dev.dormouse.report.GraphPicture;
import dev.dormouse.report.HtmlPage;
import dev.dormouse.report.JsonReport;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.study.life.Life;
import dev.dormouse.study.life.LifeStudy;
import dev.dormouse.study.life.Timeline;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What {@code lifetime --report} writes. */
public final class LifePage {
  private static final int MOST_STEPS = 200;

  private LifePage() {}

  /** Writes the page. Its charts and its picture show each algorithm's first seed. */
  public static void write(LifeStudy study, Writer out) throws IOException {
    ObjectNode data = JsonReport.versioned().put("title", "The life of " + study.input().source());
    WeakNodes.firstToDie(study)
        .rowsOf(LifeReport.conditions(study, true))
        .addTo(data.putArray("summary"));
    LifeReport.table(study).addTo(data.putArray("table"));
    data.put("verdict", String.join(" ", LifeReport.conclusions(study)));
    Collection<Life> lives = study.firstLives();
    int vertices = study.input().graph().vertices();
    lives.stream().map(Life::algorithm).forEach(data.putArray("algorithms")::add);
    data.putArray("charts")
        .add(chart("Live nodes", lives, life -> liveNodes(life, vertices)))
        .add(chart("Served nodes", lives, LifePage::servedNodes));
    new GraphPicture(study.input().graph(), 0)
        .addTo(
            data,
            (node, vertex) -> {
              ArrayNode each =
                  node.put("gateway", study.supply().isGateway(vertex)).putArray("lives");
              lives.forEach(
                  life ->
                      each.addObject()
                          .put("day", life.deathDay(vertex).orElse(null))
                          .put("asHead", life.periodsAsHead(vertex)));
            });
    HtmlPage.write("life/life", List.of("page", "layout", "picture", "life/life"), data, out);
  }

  private static String chart(
      String title, Collection<Life> lives, Function<Life, List<Chart.Mark>> marks) {
    Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();
    lives.forEach(life -> series.put(life.algorithm(), marks.apply(life)));
    return new LineChart(new Chart(title, Quantity.of("nodes"), series))
        .curves(Quantity.of("days"));
  }

  /** A step down at each death. A large network has one for every few, and for the last. */
  private static List<Chart.Mark> liveNodes(Life life, int vertices) {
    List<Double> days =
        IntStream.range(0, vertices)
            .mapToObj(life::deathDay)
            .flatMap(Optional::stream)
            .sorted()
            .toList();
    int stride = 1 + days.size() / MOST_STEPS;
    List<Chart.Mark> marks = new ArrayList<>(List.of(new Chart.Mark("0", vertices)));
    for (int before = 0; before < days.size(); before += stride) {
      int after = Math.min(days.size(), before + stride);
      marks.add(new Chart.Mark("" + days.get(after - 1), vertices - before));
      marks.add(new Chart.Mark("" + days.get(after - 1), vertices - after));
    }
    return marks;
  }

  /** The mean of each span, and then the number at the very end. */
  private static List<Chart.Mark> servedNodes(Life life) {
    List<Chart.Mark> marks = new ArrayList<>();
    for (Timeline.Span span : life.timeline().spans()) {
      marks.add(
          new Chart.Mark(
              "" + (span.end() - span.seconds()) / Batteries.DAY, span.served() / span.seconds()));
      marks.add(new Chart.Mark("" + span.end() / Batteries.DAY, span.served() / span.seconds()));
    }
    if (!marks.isEmpty()) {
      marks.add(new Chart.Mark(marks.get(marks.size() - 1).at(), (double) life.served()));
    }
    return marks;
  }
}

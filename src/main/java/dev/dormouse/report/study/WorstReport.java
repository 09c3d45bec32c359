package dev.dormouse.report.study;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.typesafe.config.ConfigUtil;
import dev.dormouse.experiment.Key;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Settings;
import dev.dormouse.graph.Graph;
import dev.dormouse.graph.write.GraphWriter;
import dev.dormouse.report.Column;
import dev.dormouse.report.GraphText;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.report.chart.Chart;
import dev.dormouse.report.chart.Drawing;
import dev.dormouse.report.chart.LineChart;
import dev.dormouse.report.chart.Quantity;
import dev.dormouse.run.ReplayCommand;
import dev.dormouse.study.search.Climb;
import dev.dormouse.study.search.Worst;
import dev.dormouse.support.OutputFile;
import dev.dormouse.support.Shell;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What {@code worst} prints, and writes in its folder.
 *
 * @param folder where each winner has a file
 */
public record WorstReport(Worst.Outcome outcome, Settings settings, Path folder) {
  /** The sweep that runs the winners. */
  public static final String SWEEP = "sweep.conf";

  /** How that file begins, which marks the folder as one of ours. */
  public static final String MARK = "# Written by dormouse worst, format version 1.";

  private static final String LOWER_BOUND =
      "Each estimates a lower bound on the worst case, since a costlier graph may exist.";

  /** The name of the winner's file at some size. */
  public static String fileAt(String n) {
    return "worst-" + n + ".dimacs";
  }

  private String file(Climb.Peak peak) {
    return folder.resolve(fileAt("" + peak.n())).toString();
  }

  private static Settings settingsOf(Climb.Peak peak) {
    return peak.winner().entrant().trial().withSeed(peak.firstSeed()).settings();
  }

  private Table<Climb.Peak> table() {
    return new Table<Climb.Peak>()
        .with(Column.<Climb.Peak>ofCount("n", Climb.Peak::n).shownAs("n"))
        .with(
            Column.<Climb.Peak>ofFigure("mean", peak -> Optional.of(peak.winner().figure().mean()))
                .shownAs(Keys.WORST_OF.in(settings), peak -> shown(peak.winner())))
        .with(Column.ofFigure("low", peak -> peak.winner().figure().low()))
        .with(Column.ofFigure("high", peak -> peak.winner().figure().high()))
        .with(Column.<Climb.Peak>ofText("file", this::file).shownAs("graph"))
        .with(Column.ofText("command", peak -> ReplayCommand.command(file(peak), settingsOf(peak))))
        .with(
            Column.<Climb.Peak>ofFigure(
                    "start.mean", peak -> Optional.of(peak.start().figure().mean()))
                .shownAs("best start", peak -> shown(peak.start())))
        .with(
            Column.<Climb.Peak>ofText("start.graph", peak -> peak.start().entrant().name())
                .shownAs("which is"));
  }

  private static String shown(Climb.Measured one) {
    return Text.decimal(one.figure().mean())
        + " ± "
        + Text.decimal(one.figure().margin().orElse(0.0));
  }

  private Text conditions() {
    Text text = new Text();
    outcome.peaks().stream()
        .reduce((first, second) -> second)
        .ifPresent(
            last ->
                text.row(
                        "figures",
                        "means with 95% intervals, over "
                            + last.seeds()
                            + " seeds that the search did not use. "
                            + LOWER_BOUND)
                    .row("one run", ReplayCommand.command(file(last), settingsOf(last)))
                    .row(
                        "all graphs",
                        Shell.USED.launcher()
                            + " sweep --config "
                            + Shell.USED.quote(folder.resolve(SWEEP).toString())
                            + " --out DIR")
                    .row("page", folder.resolve("report.html").toString()));
    String level =
        outcome.peaks().stream()
            .filter(peak -> peak.winner().figure().mean() <= peak.start().figure().mean())
            .map(peak -> "" + peak.n())
            .collect(joining(", "));
    if (!level.isEmpty()) {
      text.row(
          "no gain",
          "At n = "
              + level
              + ", the climb did not beat the best start. More --runs search further, and narrow the intervals.");
    }
    return SearchReport.text(outcome.search()).rowsOf(text);
  }

  /** For people. */
  public String text() {
    return (outcome.peaks().isEmpty() ? "" : table().text(outcome.peaks()) + "\n") + conditions();
  }

  /** For programs. */
  public ObjectNode json() {
    ObjectNode json = SearchReport.json(outcome.search()).put("of", Keys.WORST_OF.in(settings));
    json.withArrayProperty("notes").add(LOWER_BOUND);
    return json.set("sizes", table().json(outcome.peaks()));
  }

  /** Writes the graphs, their sweep and the page, if some size was finished. */
  public void write() {
    if (outcome.peaks().isEmpty()) {
      return;
    }
    OutputFile.write(folder.resolve(SWEEP), out -> out.write(sweep()));
    List<String> charts = new ArrayList<>(List.of(chart()));
    for (Climb.Peak peak : outcome.peaks()) {
      Graph graph = peak.winner().entrant().graph();
      OutputFile.write(Path.of(file(peak)), out -> GraphWriter.DIMACS.write(graph, out));
      charts.add(
          Drawing.of(
              fileAt("" + peak.n()) + ": " + GraphText.size(graph.vertices(), graph.edges()),
              graph));
    }
    OutputFile.write(
        folder.resolve("report.html"),
        out ->
            StudyPage.write(
                "The costliest graphs found for " + Keys.ALGORITHM.in(settings),
                conditions(),
                charts,
                "The winners beside their best starts",
                table().text(outcome.peaks()),
                List.of(),
                List.of(),
                out));
  }

  private String chart() {
    Function<Function<Climb.Peak, Climb.Measured>, List<Chart.Mark>> marks =
        which ->
            outcome.peaks().stream()
                .map(peak -> Statistic.MEAN.mark("" + peak.n(), which.apply(peak).figure()))
                .toList();
    Map<String, List<Chart.Mark>> series = new LinkedHashMap<>();
    series.put("the costliest graph found", marks.apply(Climb.Peak::winner));
    series.put("the best start", marks.apply(Climb.Peak::start));
    String figure = Keys.WORST_OF.in(settings);
    return new LineChart(
            new Chart(
                figure + " against n",
                Quantity.of(figure),
                series,
                Statistic.MEAN.sentence(),
                List.copyOf(series.keySet())))
        .lines(Quantity.of("n"), Map.of());
  }

  /** Its paths are whole, so that it works from any folder. */
  private String sweep() {
    Settings used = settingsOf(outcome.peaks().get(0));
    Map<String, String> changes =
        Keys.SEED.set(used, Settings.defaults().text(Keys.SEED.name())).changes();
    for (Key<?> key : Keys.all()) {
      List<Path> files = key.files(used);
      if (changes.containsKey(key.name()) && !files.isEmpty()) {
        Stream<Path> named = key.equals(Keys.CLASSPATH) ? files.stream() : files.stream().limit(1);
        changes.put(
            key.name(),
            named
                .map(file -> file.toAbsolutePath().normalize().toString())
                .collect(joining(File.pathSeparator)));
      }
    }
    return "%s\nsweep {\n  graphs = [\"%s\"]\n  sizes = %s\n  seeds = 20\n}\ndormouse {\n%s}\n"
        .formatted(
            MARK,
            fileAt("{n}"),
            outcome.peaks().stream().map(Climb.Peak::n).toList(),
            changes.entrySet().stream()
                .map(
                    setting ->
                        "  "
                            + setting.getKey()
                            + " = "
                            + ConfigUtil.quoteString(setting.getValue())
                            + "\n")
                .collect(joining()));
  }
}

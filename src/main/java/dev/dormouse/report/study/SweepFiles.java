package dev.dormouse.report.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.engine.EngineException;
import dev.dormouse.experiment.Keys;
import dev.dormouse.experiment.Metric;
import dev.dormouse.report.Text;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Summary;
import dev.dormouse.study.sweep.CostGrowth;
import dev.dormouse.study.sweep.Sweep;
import dev.dormouse.support.FileFaults;
import dev.dormouse.support.OutputFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What a sweep's folder gets for people and papers. All of it follows from the rows, and is written
 * anew each time.
 */
public final class SweepFiles {
  /** The folder of the charts. */
  public static final String CHARTS = "charts";

  private static final int MARK = 24;

  private SweepFiles() {}

  /** Writes the page, the tables and the charts. */
  public static void write(
      Sweep.Outcome outcome, Presentation presentation, Path folder, Consumer<String> notices) {
    Plan plan = outcome.plan();
    Summary summary = outcome.summary();
    Map<String, String> charts = SweepCharts.of(plan, summary, presentation);

    Text conditions =
        new Text()
            .row("runs", SweepReport.runs(outcome))
            .row("graphs", String.join("; ", plan.graphs()))
            .row("seeds", "" + plan.seeds().size())
            .row(
                "radio",
                String.join(
                    ", ",
                    plan.varied().getOrDefault("radio", List.of(Keys.RADIO.in(plan.base())))));
    Text notes = SweepReport.notes(outcome, presentation);
    conditions.rowsOf(notes);
    List<CostGrowth> growth = CostGrowth.of(summary);
    OutputFile.write(
        folder.resolve("report.html"),
        out ->
            StudyPage.write(
                "Sweep",
                conditions,
                charts.values(),
                StudyPage.AWAKE,
                SummaryTable.of(Metric.AWAKE_MAX, Case::toString, summary.samples().values()),
                growth,
                summary.failures(),
                out));
    try {
      replace(folder.resolve("summary.csv"), SummaryTable.csv(plan, summary), notices);
      replace(
          folder.resolve("summary.tex"),
          LatexTables.of(plan, summary, presentation, notes),
          notices);
      Path fits = folder.resolve("growth.csv");
      String table = GrowthTable.csv(plan, growth);
      if (!growth.isEmpty()) {
        replace(fits, table, notices);
      } else if (Files.exists(fits) && isOurs(fits, table)) {
        Files.delete(fits);
      }
      Path drawings = Files.createDirectories(folder.resolve(CHARTS));
      for (Map.Entry<String, String> chart : charts.entrySet()) {
        replace(drawings.resolve(chart.getKey()), chart.getValue(), notices);
      }
      removeOutdated(drawings, charts.keySet());
    } catch (IOException e) {
      throw new EngineException(
          "Cannot write in " + folder + ": " + FileFaults.why(e) + ". The rows are safe.", e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  /** A user may have a file of that name in an older folder. Ours always begin alike. */
  private static boolean isOurs(Path file, String content) throws IOException {
    return text(file).startsWith(content.substring(0, MARK));
  }

  private static void replace(Path file, String content, Consumer<String> notices)
      throws IOException {
    if (Files.exists(file) && !isOurs(file, content)) {
      notices.accept(
          "Warning: "
              + file
              + " is not as a sweep wrote it, and was left alone. Move it to get a new one.");
    } else {
      OutputFile.write(file, out -> out.write(content));
    }
  }

  /**
   * A chart may go when a sweep grows, or when its algorithm is redone. One that a user has renamed
   * is kept.
   */
  private static void removeOutdated(Path drawings, Set<String> current) throws IOException {
    String names = "{*-by-*,awake-tail}.svg";
    try (DirectoryStream<Path> files = Files.newDirectoryStream(drawings, names)) {
      for (Path file : files) {
        if (!current.contains("" + file.getFileName()) && text(file).contains("class='dormouse'")) {
          Files.delete(file);
        }
      }
    }
  }
}

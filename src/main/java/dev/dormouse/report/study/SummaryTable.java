package dev.dormouse.report.study;

import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.study.Case;
import dev.dormouse.study.Measure;
import dev.dormouse.study.Metric;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.Collection;
import java.util.function.Function;

/** A study's cases as a table, with a row for each algorithm, graph and setting. */
final class SummaryTable {
  private SummaryTable() {}

  /** The text of {@code summary.csv}. */
  static String csv(Plan plan, Summary summary) {
    Table<Sample> table =
        new Table<Sample>()
            .with(Column.ofCount("format_version", sample -> 1))
            .with(SampleColumns.ALGORITHM)
            .with(Column.ofText("graph", sample -> sample.of().graph()))
            .withEach(
                plan.varied().keySet(),
                key -> Column.ofText(key, sample -> sample.of().varied().get(key)))
            .with(Column.ofCount("runs", Sample::runs))
            .with(Column.ofFigure("correct", sample -> sample.correct().map(Sample.Share::share)))
            .with(Column.ofFigure("correct_low", sample -> sample.correct().map(Sample.Share::low)))
            .with(
                Column.ofFigure(
                    "correct_high", sample -> sample.correct().map(Sample.Share::high)));
    Metric.withRole(Metric.Role.COST, Metric.Role.DAMAGE, Metric.Role.BATTERY)
        .forEach(metric -> addStatistics(table, metric));
    return table
        .with(SampleColumns.NOTES)
        .with(SampleColumns.WARNINGS)
        .with(Column.ofText("checked_by", Sample::checkedBy))
        .csv(summary.samples().values());
  }

  private static void addStatistics(Table<Sample> table, Measure measure) {
    String name = measure.column();
    table
        .with(SampleColumns.statistic(name + "_mean", measure, Sample.Spread::mean))
        .with(SampleColumns.statistic(name + "_median", measure, Sample.Spread::median))
        .with(SampleColumns.statistic(name + "_min", measure, Sample.Spread::min))
        .with(SampleColumns.statistic(name + "_max", measure, Sample.Spread::max))
        .with(
            Column.ofFigure(
                name + "_low", sample -> sample.spread(measure).flatMap(Sample.Spread::low)))
        .with(
            Column.ofFigure(
                name + "_high", sample -> sample.spread(measure).flatMap(Sample.Spread::high)));
  }

  /** One measure's columns for people, behind some name of each case. */
  static Text of(Measure measure, Function<Case, String> name, Collection<Sample> samples) {
    return new Table<Sample>()
        .with(Column.shown("", sample -> name.apply(sample.of())))
        .with(Column.shown("runs", sample -> "" + sample.runs()))
        .with(
            Column.shown(
                "mean, with a 95% interval",
                sample ->
                    sample
                        .spread(measure)
                        .map(spread -> mean(measure, spread))
                        .orElse(SampleColumns.NONE)))
        .with(SampleColumns.median(measure).shownAs("median"))
        .with(
            Column.shown(
                "range",
                sample ->
                    sample
                        .spread(measure)
                        .map(spread -> range(measure, spread))
                        .orElse(SampleColumns.NONE)))
        .with(
            Column.shown(
                "correct",
                sample -> Correctness.share(sample) + Correctness.judge(sample, samples)))
        .text(samples);
  }

  private static String mean(Measure measure, Sample.Spread spread) {
    return SampleColumns.words(measure, spread.mean())
        + spread.margin().map(margin -> " ± " + SampleColumns.words(measure, margin)).orElse("");
  }

  private static String range(Measure measure, Sample.Spread spread) {
    return SampleColumns.words(measure, spread.min())
        + " to "
        + SampleColumns.words(measure, spread.max());
  }
}

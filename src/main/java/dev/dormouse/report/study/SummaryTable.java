package dev.dormouse.report.study;

import dev.dormouse.experiment.Measure;
import dev.dormouse.experiment.Metric;
import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.study.Case;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A study's cases as a table, with a row for each algorithm, graph and setting. */
final class SummaryTable {
  private SummaryTable() {}

  /** The text of {@code summary.csv}. */
  static String csv(Plan plan, Summary summary) {
    Table<Sample> table =
        new Table<Sample>()
            .with(Column.ofCount("format_version", sample -> 1))
            .with(SampleColumns.ALGORITHM)
            .with(Column.ofText("graph", sample -> sample.studyCase().graph()))
            .withEach(
                plan.varied().keySet(),
                key -> Column.ofText(key, sample -> sample.studyCase().varied().get(key)))
            .with(Column.ofCount("runs", Sample::runs))
            .with(Column.ofFigure("correct", sample -> sample.correct().map(Sample.Share::share)))
            .with(Column.ofFigure("correct_low", sample -> sample.correct().map(Sample.Share::low)))
            .with(
                Column.ofFigure(
                    "correct_high", sample -> sample.correct().map(Sample.Share::high)));
    List<Measure> first =
        List.copyOf(Metric.withRole(Metric.Role.COST, Metric.Role.DAMAGE, Metric.Role.BATTERY));
    first.forEach(metric -> addStatistics(table, metric));
    table
        .with(SampleColumns.NOTES)
        .with(SampleColumns.WARNINGS)
        .with(Column.ofText("checked_by", Sample::checkedBy));
    // Scripts may rely on the places of the columns so far.
    table.withEach(first, SummaryTable::runsWith);
    Stream.<Measure>concat(Metric.withRole(Metric.Role.TAIL).stream(), summary.facts().stream())
        .forEach(measure -> addStatistics(table, measure).with(runsWith(measure)));
    return table.with(SampleColumns.brokenClaims("broken_claims")).csv(summary.samples().values());
  }

  private static Column<Sample> runsWith(Measure measure) {
    return Column.ofCount(measure.column() + "_runs", sample -> sample.runsWith(measure));
  }

  private static Table<Sample> addStatistics(Table<Sample> table, Measure measure) {
    String name = measure.column();
    return table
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
    return table(measure, name, samples).text(samples);
  }

  /**
   * The same for any part of some samples. All numbers in a column have the same unit and decimals.
   */
  static Table<Sample> table(Measure measure, Function<Case, String> name, Collection<Sample> all) {
    List<Sample.Spread> spreads =
        all.stream().flatMap(sample -> sample.spread(measure).stream()).toList();
    Function<Sample, String> judge = Correctness.judges(all);
    Decimals means = Decimals.ofMeans(measure, spreads);
    Decimals medians = Decimals.of(measure, spreads.stream().mapToDouble(Sample.Spread::median));
    Decimals ends =
        Decimals.of(
            measure,
            spreads.stream()
                .flatMapToDouble(spread -> DoubleStream.of(spread.min(), spread.max())));
    BiFunction<String, Function<Sample.Spread, String>, Column<Sample>> column =
        (heading, words) ->
            Column.shown(
                heading, sample -> sample.spread(measure).map(words).orElse(SampleColumns.NONE));
    return new Table<Sample>()
        .with(Column.shown("", sample -> name.apply(sample.studyCase())))
        .with(Column.shown("runs", sample -> runs(measure, sample)))
        .with(column.apply("mean, with a 95% interval", means::meanAndMargin))
        .with(column.apply("median", spread -> medians.write(spread.median())))
        .with(
            column.apply(
                "range", spread -> ends.write(spread.min()) + " to " + ends.write(spread.max())))
        .with(Column.shown("correct", sample -> Correctness.share(sample) + judge.apply(sample)));
  }

  /** The runs on which a figure rests. */
  private static String runs(Measure measure, Sample sample) {
    long known = sample.runsWith(measure);
    return known + (known < sample.runs() ? " of " + sample.runs() : "");
  }
}

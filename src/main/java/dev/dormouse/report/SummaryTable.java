package dev.dormouse.report;

import static java.util.stream.Collectors.joining;

import dev.dormouse.graph.write.Csv;
import dev.dormouse.study.Metric;
import dev.dormouse.study.Plan;
import dev.dormouse.study.Row;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A sweep's cases as a table, with a row for each algorithm, graph and setting. */
final class SummaryTable {
  private static final List<String> STATISTICS =
      List.of("mean", "median", "min", "max", "low", "high");

  private static final List<Metric> METRICS =
      Metric.withRole(Metric.Role.COST, Metric.Role.DAMAGE, Metric.Role.BATTERY);

  private SummaryTable() {}

  static String csv(Plan plan, Summary summary) {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    List<String> header = new ArrayList<>(List.of("format_version", "algorithm", "graph"));
    header.addAll(plan.varied().keySet());
    header.addAll(List.of("runs", "correct", "correct_low", "correct_high"));
    METRICS.forEach(
        metric -> STATISTICS.forEach(statistic -> header.add(metric.column() + "_" + statistic)));
    header.addAll(List.of("notes", "warnings", "checked_by"));
    csv.row(header.toArray(String[]::new));
    summary
        .samples()
        .forEach(
            (one, sample) -> {
              List<String> row = new ArrayList<>(List.of("1", one.algorithm(), one.graph()));
              row.addAll(one.varied().values());
              row.add("" + sample.runs());
              row.addAll(
                  cells(
                      3,
                      sample.correct().stream()
                          .flatMapToDouble(
                              right -> DoubleStream.of(right.share(), right.low(), right.high()))));
              for (Metric metric : METRICS) {
                row.addAll(
                    cells(
                        STATISTICS.size(),
                        sample.spread(metric).stream()
                            .flatMapToDouble(
                                spread ->
                                    DoubleStream.concat(
                                        DoubleStream.of(
                                            spread.mean(),
                                            spread.median(),
                                            spread.min(),
                                            spread.max()),
                                        interval(spread)))));
              }
              row.add(String.join(Row.SEPARATOR, sample.notes()));
              row.add(String.join(Row.SEPARATOR, sample.warnings()));
              row.add(sample.checkedBy());
              csv.row(row.toArray(String[]::new));
            });
    return text.toString();
  }

  private static DoubleStream interval(Sample.Spread spread) {
    return spread.margin().stream()
        .flatMap(margin -> DoubleStream.of(spread.mean() - margin, spread.mean() + margin));
  }

  /** Figures that do not exist are empty. */
  private static List<String> cells(int count, DoubleStream figures) {
    return Stream.concat(figures.mapToObj(String::valueOf), Stream.generate(() -> ""))
        .limit(count)
        .toList();
  }

  /** One figure's columns, for people. */
  static Text of(Metric metric, Map<String, Sample> samples) {
    Text table =
        new Text().row("", "runs", "mean, with a 95% interval", "median", "range", "correct");
    samples.forEach(
        (name, sample) ->
            table.row(
                name,
                "" + sample.runs(),
                SampleText.mean(sample, metric)
                    + sample.spread(metric).stream()
                        .flatMapToDouble(spread -> spread.margin().stream())
                        .mapToObj(margin -> " ± " + SampleText.of(metric, margin))
                        .collect(joining()),
                SampleText.median(sample, metric),
                SampleText.range(sample, metric),
                SampleText.correct(sample) + SampleText.judge(sample, samples.values())));
    return table;
  }
}

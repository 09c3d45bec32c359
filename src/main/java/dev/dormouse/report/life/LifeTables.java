package dev.dormouse.report.life;

import dev.dormouse.experiment.Measure;
import dev.dormouse.graph.Graph;
import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.study.Sample;
import dev.dormouse.study.life.Life;
import dev.dormouse.study.life.LifeMetric;
import dev.dormouse.study.life.LifeStudy;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of {@code lifetime}: one of its algorithms, and one of its vertices. */
public final class LifeTables {
  /** One vertex in one life. */
  private record Fate(Life life, int vertex) {}

  private LifeTables() {}

  static Table<Sample> ofAlgorithms(LifeStudy study) {
    List<LifeMetric> metrics = List.of(LifeMetric.values());
    boolean faults = study.plan().injectsFaults();
    return new Table<Sample>()
        .with(SampleColumns.ALGORITHM)
        .withEach(
            metrics, metric -> figure(metric).shownIf(faults || metric != LifeMetric.DAMAGED_SHARE))
        .withEach(metrics, SampleColumns::range);
  }

  private static Column<Sample> figure(LifeMetric metric) {
    return metric.unit() == Measure.Unit.DAYS
        ? SampleColumns.medianAndRange(metric)
        : SampleColumns.median(metric);
  }

  /** What {@code --vertices} writes: a row for each vertex under each algorithm's first seed. */
  public static void writeVertices(LifeStudy study, Writer out) {
    Graph graph = study.input().graph();
    new Table<Fate>()
        .with(Column.ofText("vertex", fate -> graph.id(fate.vertex())))
        .with(Column.ofText("algorithm", fate -> fate.life().algorithm()))
        .with(Column.ofFigure("death_day", fate -> fate.life().deathDay(fate.vertex())))
        .with(Column.ofCount("periods_as_head", fate -> fate.life().periodsAsHead(fate.vertex())))
        .writeCsv(
            study.firstLives().stream()
                .flatMap(
                    life ->
                        IntStream.range(0, graph.vertices())
                            .mapToObj(vertex -> new Fate(life, vertex))),
            out);
  }
}

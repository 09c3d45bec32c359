package dev.dormouse.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dormouse.experiment.Measure;
import dev.dormouse.study.Sample;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The columns of tables that have a row for each sample. */
public final class SampleColumns {
  /** Stands for a figure that a sample lacks. */
  public static final String NONE = "-";

  /** The algorithm's name. */
  public static final Column<Sample> ALGORITHM =
      Column.<Sample>ofText("algorithm", sample -> sample.studyCase().algorithm())
          .shownAs("algorithm");

  /** What some run has noted. */
  public static final Column<Sample> NOTES = Column.ofSentences("notes", Sample::notes);

  /** What seemed wrong with a user's code. */
  public static final Column<Sample> WARNINGS = Column.ofSentences("warnings", Sample::warnings);

  /** The claims that some run broke, under a name. */
  public static Column<Sample> brokenClaims(String name) {
    return Column.ofSentences(name, sample -> List.copyOf(sample.breaches().keySet()));
  }

  private SampleColumns() {}

  /** A value of a measure, in the unit that suits it. */
  public static String words(Measure measure, double value) {
    return switch (measure.unit()) {
      case JOULES -> Text.joules(value);
      case SECONDS -> Text.duration(value);
      case DAYS -> "day " + Text.figure(value);
      case SHARE -> Text.percent(value);
      default -> Text.figure(value);
    };
  }

  /** One statistic of a measure, under the measure's label. */
  public static Column<Sample> statistic(
      String name, Measure measure, Function<Sample.Spread, Double> statistic) {
    Function<Sample, Optional<Double>> figure = sample -> sample.spread(measure).map(statistic);
    return Column.ofFigure(name, figure)
        .shownAs(
            measure.label(),
            sample -> figure.apply(sample).map(value -> words(measure, value)).orElse(NONE));
  }

  /** A measure's median. */
  public static Column<Sample> median(Measure measure) {
    return statistic(measure.key(), measure, Sample.Spread::median);
  }

  /** The same, which people are shown with the range in brackets. */
  public static Column<Sample> medianAndRange(Measure measure) {
    return median(measure)
        .shownAs(
            measure.label(),
            sample ->
                sample
                    .spread(measure)
                    .map(
                        all ->
                            "%s (%s to %s)"
                                .formatted(
                                    words(measure, all.median()),
                                    Text.figure(all.min()),
                                    Text.figure(all.max())))
                    .orElse(NONE));
  }

  /** A measure's least and largest value, for programs. */
  public static Column<Sample> range(Measure measure) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return Column.of(
        "ranges." + measure.key(),
        sample ->
            sample
                .spread(measure)
                .<JsonNode>map(all -> nodes.arrayNode().add(all.min()).add(all.max()))
                .orElse(nodes.missingNode()));
  }
}

package dev.dormouse.report.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dormouse.ending.Kind;
import dev.dormouse.experiment.Metric;
import dev.dormouse.problem.Problems;
import dev.dormouse.report.Column;
import dev.dormouse.report.SampleColumns;
import dev.dormouse.report.Table;
import dev.dormouse.report.Text;
import dev.dormouse.study.Sample;
import java.util.Collection;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** How often the runs of a sample were right, and what faults did to them. */
final class Correctness {
  private Correctness() {}

  /** How many runs were verified, and by whose check. */
  static String verified(Sample sample, Function<Sample, String> judge) {
    int unchecked = sample.count(Kind.NOT_CHECKED);
    if (unchecked == sample.runs()) {
      return Kind.NOT_CHECKED.toString();
    }
    return sample.count(Kind.VERIFIED)
        + " of "
        + sample.runs()
        + (unchecked > 0 ? ", " + unchecked + " " + Kind.NOT_CHECKED : "")
        + judge.apply(sample);
  }

  /** Says whose check judged each of some samples, unless that is the same built-in one for all. */
  static Function<Sample, String> judges(Collection<Sample> all) {
    long judges =
        all.stream().map(Sample::checkedBy).filter(name -> !name.isEmpty()).distinct().count();
    return sample -> {
      String name = sample.checkedBy();
      if (Problems.names().contains(name)) {
        return judges == 1 ? "" : ", by Dormouse's check for " + name;
      }
      return name.isEmpty() ? "" : ", by " + name;
    };
  }

  /** The share of correct runs, with its interval. */
  static String share(Sample sample) {
    return sample
        .correct()
        .map(
            right ->
                String.format(
                    Locale.ROOT,
                    "%.1f%% (%.1f to %.1f)",
                    100 * right.share(),
                    100 * right.low(),
                    100 * right.high()))
        .orElse(Kind.NOT_CHECKED.toString());
  }

  /** The same in a JSON object. */
  static JsonNode shareAsJson(Sample sample) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    return sample
        .correct()
        .<JsonNode>map(
            right ->
                nodes
                    .objectNode()
                    .put("share", right.share())
                    .put("low", right.low())
                    .put("high", right.high()))
        .orElse(nodes.nullNode());
  }

  /** How many runs ended in each way. */
  static JsonNode endings(Sample sample) {
    ObjectNode counts = JsonNodeFactory.instance.objectNode();
    Stream.of(Kind.values())
        .filter(kind -> sample.count(kind) > 0)
        .forEach(kind -> counts.put(kind.toString(), sample.count(kind)));
    return counts;
  }

  /** The mean of one kind of harm. */
  static Column<Sample> harm(Metric harm) {
    return SampleColumns.statistic("damage." + harm.key(), harm, Sample.Spread::mean)
        .shownAs("mean " + harm.label());
  }

  /** What faults did to some samples, behind a column that names each. */
  static Text damage(Column<Sample> name, Collection<Sample> samples) {
    return new Table<Sample>()
        .with(name)
        .with(Column.shown("correct, with a 95% interval", Correctness::share))
        .withEach(Metric.withRole(Metric.Role.DAMAGE), Correctness::harm)
        .text(samples);
  }
}

package dev.dormouse.study.sweep;

import dev.dormouse.experiment.Metric;
import dev.dormouse.study.Case;
import dev.dormouse.study.Sample;
import dev.dormouse.study.Summary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How one cost of one algorithm grows on one family of graphs. Internal.
 *
 * @param smallest the family's first case, which has the algorithm and the varied settings
 * @param family the generator without its size, or the pattern of its files
 * @param sizeBoundIsAtFloor whether N is its floor at some of the fitted sizes. Those are left out
 *     if enough others remain
 */
public record CostGrowth(
    Case smallest,
    String family,
    Metric metric,
    GrowthFit fit,
    Optional<GrowthFit.Slope> slope,
    boolean sizeBoundIsAtFloor) {
  /** Those of a sweep: one for each charted cost of each series that has enough sizes. */
  public static List<CostGrowth> of(Summary summary) {
    Axes axes = new Axes(summary.samples().keySet());
    List<CostGrowth> all = new ArrayList<>();
    for (String axis : axes.numeric()) {
      Map<String, List<Case>> series = new LinkedHashMap<>();
      axes.along(axis)
          .forEach(
              (one, place) ->
                  series.computeIfAbsent(place.series(), name -> new ArrayList<>()).add(one));
      for (List<Case> sizes : series.values()) {
        List<Case> aboveFloor =
            sizes.stream().filter(one -> !summary.sizeBoundIsAtFloor(one)).toList();
        List<Case> cases = aboveFloor.size() >= GrowthFit.FEWEST_SIZES ? aboveFloor : sizes;
        for (Metric metric : Metric.withRole(Metric.Role.COST)) {
          List<GrowthFit.Point> points =
              cases.stream().flatMap(one -> point(summary.of(one), metric).stream()).toList();
          if (metric.chartTitle().isPresent()
              && points.stream().map(GrowthFit.Point::n).distinct().count()
                  >= GrowthFit.FEWEST_SIZES) {
            all.add(
                new CostGrowth(
                    cases.get(0),
                    axes.family(cases.get(0), axis),
                    metric,
                    GrowthFit.of(points),
                    GrowthFit.Slope.of(points),
                    cases.stream().anyMatch(summary::sizeBoundIsAtFloor)));
          }
        }
      }
    }
    return all;
  }

  /** The same, with no varied setting named. */
  public CostGrowth underAllSettings() {
    Case any = smallest.varying(Map.of());
    return new CostGrowth(any, family, metric, fit, slope, sizeBoundIsAtFloor);
  }

  private static Optional<GrowthFit.Point> point(Sample sample, Metric metric) {
    return sample
        .spread(Metric.VERTICES)
        .flatMap(
            n ->
                sample
                    .spread(metric)
                    .map(
                        cost ->
                            new GrowthFit.Point(
                                n.mean(),
                                cost.mean(),
                                cost.standardError(),
                                sample.runsWith(metric))));
  }
}

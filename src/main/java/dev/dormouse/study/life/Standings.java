package dev.dormouse.study.life;

import dev.dormouse.experiment.Batteries;
import dev.dormouse.study.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The algorithms of a study of lives, the best first: by how long 90% of the nodes are served, and
 * then by how long half of them live. Internal.
 */
public final class Standings {
  /**
   * If two algorithms are equally good, a given one still has all the longer lives by chance: once
   * in 6 studies with two seeds, and once in 20 with three.
   */
  public static final int FEWEST_SEEDS = 3;

  private final List<Sample> ranked;
  private final boolean enoughSeeds;
  private final double periodDays;

  /** Those of the algorithms whose lives have figures. */
  public Standings(LifeStudy study) {
    enoughSeeds = study.plan().seeds().size() >= FEWEST_SEEDS;
    periodDays = study.duty().seconds() / Batteries.DAY;
    ranked =
        study.summary().samples().values().stream()
            .filter(sample -> sample.spread(LifeMetric.SERVED_DAYS).isPresent())
            .sorted(
                byMedian(LifeMetric.SERVED_DAYS)
                    .thenComparing(byMedian(LifeMetric.HALF_DAYS))
                    .reversed())
            .toList();
  }

  private static Comparator<Sample> byMedian(LifeMetric metric) {
    return Comparator.comparingDouble(sample -> median(sample, metric));
  }

  /** The median of a figure of one of the samples. */
  public static double median(Sample sample, LifeMetric metric) {
    return sample.spread(metric).orElseThrow().median();
  }

  /** Whether the study has enough seeds to tell any lead from chance. */
  public boolean hasEnoughSeeds() {
    return enoughSeeds;
  }

  /** The samples, the best first. */
  public List<Sample> ranked() {
    return ranked;
  }

  /** The others that the seeds do not show the first to be better than. */
  public List<Sample> rivals() {
    return ranked.stream().skip(1).filter(other -> !beats(ranked.get(0), other)).toList();
  }

  /** The first, if it serves anyone and the seeds bear out its lead over all others. */
  public Optional<Sample> winner() {
    return ranked.stream()
        .findFirst()
        .filter(
            first ->
                ranked.size() > 1
                    && rivals().isEmpty()
                    && median(first, LifeMetric.SERVED_DAYS) > 0);
  }

  private boolean beats(Sample one, Sample other) {
    boolean serveAlike =
        Math.abs(median(one, LifeMetric.SERVED_DAYS) - median(other, LifeMetric.SERVED_DAYS))
            < periodDays;
    return leads(one, other, serveAlike ? LifeMetric.HALF_DAYS : LifeMetric.SERVED_DAYS);
  }

  /** A lead counts if it is at least a period, and beyond the two means' joint 95% interval. */
  private boolean leads(Sample one, Sample other, LifeMetric metric) {
    Sample.Spread ahead = one.spread(metric).orElseThrow();
    Sample.Spread behind = other.spread(metric).orElseThrow();
    double lead = ahead.mean() - behind.mean();
    return enoughSeeds
        && lead >= periodDays
        && lead
            > Math.hypot(
                ahead.margin().orElse(Double.MAX_VALUE), behind.margin().orElse(Double.MAX_VALUE));
  }
}

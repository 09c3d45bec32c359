package dev.dormouse.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.study.Sample;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GrowthFitTest {
  private static GrowthFit fit(GrowthForm form, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return GrowthFit.of(
        IntStream.rangeClosed(6, 11)
            .mapToObj(
                power -> {
                  double cost = 3 + 2 * form.at(1 << power);
                  return new GrowthFit.Point(
                      1 << power, cost * (1 + noise * random.nextGaussian()), cost * noise, 5);
                })
            .toList());
  }

  @ParameterizedTest
  @EnumSource
  void exactDataGiveTheirFormAlone(GrowthForm form) {
    assertThat(fit(form, 0, 1)).isEqualTo(new GrowthFit(form, List.of(), true));
  }

  @ParameterizedTest
  @EnumSource
  void noisyDataRarelyRuleOutTheirOwnForm(GrowthForm form) {
    assertThat(
            LongStream.range(0, 200)
                .mapToObj(seed -> fit(form, 0.03, seed))
                .filter(fit -> fit.best() != form && !fit.also().contains(form))
                .count())
        .isLessThanOrEqualTo(10);
  }

  @Test
  void aCubeFitsNoFormAndIsNotCalledConstant() {
    GrowthFit fit =
        GrowthFit.of(
            IntStream.rangeClosed(7, 12)
                .mapToObj(power -> new GrowthFit.Point(1 << power, Math.pow(8, power), 0, 1))
                .toList());
    assertThat(fit.fits()).isFalse();
    assertThat(fit.best()).isEqualTo(GrowthForm.QUADRATIC);
  }

  @Test
  void oneOddSizeDoesNotPickAWinner() {
    double[] costs = {92, 93, 92, 93, 93, 102};
    GrowthFit fit =
        GrowthFit.of(
            IntStream.range(0, costs.length)
                .mapToObj(i -> new GrowthFit.Point(64 << i, costs[i], 0.5, 5))
                .toList());
    assertThat(fit.also()).contains(GrowthForm.CONSTANT);
  }

  @Test
  void noiseHidesTheDifferenceBetweenSlowFormsOnly() {
    GrowthFit fit = fit(GrowthForm.LOG, 0.03, 1);
    assertThat(fit.forms())
        .contains(GrowthForm.LOG_LOG, GrowthForm.LOG)
        .doesNotContain(GrowthForm.CONSTANT, GrowthForm.QUADRATIC);
  }

  /** A sweep of 5 seeds at n = 2^7 to 2^11, each run with 20% of noise. */
  private static List<GrowthFit.Point> simulated(DoubleUnaryOperator cost, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return IntStream.rangeClosed(7, 11)
        .mapToObj(
            power -> {
              Sample.Spread runs =
                  Sample.Spread.of(
                          DoubleStream.generate(
                                  () ->
                                      cost.applyAsDouble(1 << power)
                                          * (1 + 0.2 * random.nextGaussian()))
                              .limit(5))
                      .orElseThrow();
              return new GrowthFit.Point(1 << power, runs.mean(), runs.standardError(), 5);
            })
        .toList();
  }

  private static long ofAThousand(DoubleUnaryOperator cost, Predicate<List<GrowthFit.Point>> test) {
    return LongStream.range(0, 1000).mapToObj(seed -> simulated(cost, seed)).filter(test).count();
  }

  @ParameterizedTest
  @EnumSource
  void theTrueFormStaysInNineOfTen(GrowthForm form) {
    assertThat(
            ofAThousand(
                n -> 3 + 2 * form.at(n),
                points -> GrowthFit.of(points).forms().anyMatch(form::equals)))
        .isGreaterThanOrEqualTo(900);
  }

  @Test
  void linearDataRuleOutLogarithmsInNineOfTen() {
    assertThat(
            ofAThousand(
                n -> 0.7 * n,
                points ->
                    GrowthFit.of(points)
                        .forms()
                        .allMatch(form -> form.compareTo(GrowthForm.LOG) > 0)))
        .isGreaterThanOrEqualTo(900);
  }

  @Test
  void theSlopesIntervalHoldsTheTrueOneAndIsNarrow() {
    assertThat(
            ofAThousand(
                n -> 3 * Math.sqrt(n),
                points ->
                    GrowthFit.Slope.of(points)
                        .filter(
                            slope ->
                                slope.low() <= 0.5
                                    && 0.5 <= slope.high()
                                    && slope.high() - slope.low() < 0.5)
                        .isPresent()))
        .isGreaterThanOrEqualTo(900);
  }

  @Test
  void meansThatNearlyDoubleAreNotCalledLogarithmic() {
    double[] means = {99, 184, 402, 762, 1363};
    assertThat(
            GrowthFit.of(
                    IntStream.range(0, 5)
                        .mapToObj(i -> new GrowthFit.Point(128 << i, means[i], 0.09 * means[i], 5))
                        .toList())
                .forms())
        .contains(GrowthForm.LINEAR)
        .doesNotContain(GrowthForm.LOG_LOG, GrowthForm.LOG);
  }

  @Test
  void aCostBetweenTwoFormsStillRulesOutTheLogarithms() {
    double[] means = {113, 330, 854, 2352, 6964};
    List<GrowthFit.Point> points =
        IntStream.range(0, 5)
            .mapToObj(i -> new GrowthFit.Point(16 << i, means[i], means[i] / 20, 5))
            .toList();
    assertThat(GrowthFit.of(points).forms())
        .isNotEmpty()
        .allMatch(form -> form.compareTo(GrowthForm.LOG) > 0);
  }
}

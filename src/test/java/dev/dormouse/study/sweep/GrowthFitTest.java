package dev.dormouse.study.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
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
                      1 << power, cost * (1 + noise * random.nextGaussian()), cost * noise);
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
                .mapToObj(power -> new GrowthFit.Point(1 << power, Math.pow(8, power), 0))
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
                .mapToObj(i -> new GrowthFit.Point(64 << i, costs[i], 0.5))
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
}

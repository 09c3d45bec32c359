package dev.dormouse.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.graph.SplitMix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomGraphsTest {
  private static long strict(double uniform, double logMiss) {
    return (long) Math.min(1e18, StrictMath.log1p(-uniform) / logMiss);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.5, 0.1, 1e-5, 1e-19})
  void theQuickSkipIsTheStrictOneAlsoNextToAWholeNumber(double probability) {
    double logMiss = StrictMath.log1p(-probability);
    SplitMix random = new SplitMix(1, 0);
    for (int whole = 0; whole < 2000; whole++) {
      long border = (long) (-StrictMath.expm1(whole * logMiss) * 0x1.0p53);
      for (long draw : new long[] {border - 1, border, border + 1, random.nextLong() >>> 11}) {
        double uniform = Math.max(0, Math.min(draw, (1L << 53) - 1)) * 0x1.0p-53;
        assertThat(RandomGraphs.skip(uniform, logMiss)).isEqualTo(strict(uniform, logMiss));
      }
    }
  }
}

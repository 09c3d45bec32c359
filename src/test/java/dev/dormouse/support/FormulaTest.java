package dev.dormouse.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4*log2(n) + 4 | 16", "log(1) + ln(2) + logstar(1) | 3", "N - n | 1016", "2^3^2 | 512",
            "-n^2 | -64", "2^-1 | 0.5",
        "logstar(65536) | 4", "logstar(65537) | 5", "ceil(log2(2^29)) | 29",
            "min(n, 3, N) + max(1, floor(sqrt(n))) | 5", "n/2/2 - 1 - 1 | 0", "1e3 | 1000"
      })
  void hasItsValue(String text, double value) {
    assertThat(new Formula(text, List.of("n", "N")).at(name -> name.equals("n") ? 8 : 1024))
        .isEqualTo(value);
  }

  @Test
  void aPowerMayBeWrittenAsInPython() {
    assertThat(new Formula("3*n**2", List.of("n")).at(name -> 5)).isEqualTo(75);
  }
}

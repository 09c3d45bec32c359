package dev.dormouse.graph;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormulasTest {
  @Test
  void aTinyNegativeNumberStaysANumberAndItsOldGuardStillComesOff() {
    assertThat(Formulas.guard("-4.62E-17")).isEqualTo("-4.62E-17");
    assertThat(Formulas.unguard("'-4.62E-17")).isEqualTo("-4.62E-17");
    assertThat(Formulas.guard("-4.62E-17+A1")).isEqualTo("'-4.62E-17+A1");
  }
}

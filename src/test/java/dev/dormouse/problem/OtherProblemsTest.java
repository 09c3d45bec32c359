package dev.dormouse.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Fixtures;
import dev.dormouse.check.CheckReport;
import dev.dormouse.graph.Graph;
import org.junit.jupiter.api.Test;

/** Each check fails where it should, and counts the damage among the survivors. */
class OtherProblemsTest {
  private static final Graph PATH = Fixtures.graph("path:n=4");

  @SafeVarargs
  private static <T> String damage(String problem, T... outputs) {
    CheckReport report = Fixtures.judge(Problems.named(problem), PATH, outputs);
    assertThat(report.failure().isPresent())
        .isEqualTo(report.damage().values().stream().anyMatch(harm -> harm > 0));
    return report.damage().get("conflicts") + " " + report.damage().get("uncovered");
  }

  @Test
  void matching() {
    assertThat(damage("matching", -1, 1, 0, -1)).isEqualTo("0 0");
    assertThat(damage("matching", 0, 0, -1, -1)).isEqualTo("0 1");
    assertThat(damage("matching", 0, 1, 0, -1)).isEqualTo("1 0");
    assertThat(damage("matching", -2, 1, 0, 1)).isEqualTo("2 0");
    assertThat(damage("matching", null, 0, 1, 0)).isEqualTo("0 0");
    assertThat(damage("matching", -1, 1, null, -1)).isEqualTo("0 1");
  }

  @Test
  void colouring() {
    assertThat(damage("colouring", 2, 0, 1, 2)).isEqualTo("0 0");
    assertThat(damage("colouring", 3, 0, 0, -1)).isEqualTo("1 2");
    assertThat(damage("colouring", 0, null, 0, 1)).isEqualTo("0 0");
  }

  @Test
  void leader() {
    assertThat(damage("leader", false, true, false, false)).isEqualTo("0 0");
    assertThat(damage("leader", true, true, false, true)).isEqualTo("2 0");
    assertThat(damage("leader", true, null, false, false)).isEqualTo("0 2");
  }
}

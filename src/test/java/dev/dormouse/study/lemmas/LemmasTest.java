package dev.dormouse.study.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dormouse.Fixtures;
import dev.dormouse.run.Runs;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LemmasTest {
  private static Map<String, Map<String, Findings.Finding>> measure(
      String graph, String... changes) {
    Findings findings = new Findings();
    Lemmas.measure(
        new Runs(),
        Fixtures.load(graph, 1),
        Fixtures.settings("luby", 1, changes).with("engine", "sequential"),
        findings);
    return findings.claims();
  }

  @Test
  void everyClaimHoldsOnARandomGraph() {
    assertThat(measure("gnp:n=2000,degree=30").values())
        .hasSize(9)
        .allSatisfy(
            cases ->
                assertThat(cases.values()).isNotEmpty().allMatch(finding -> finding.held() == 1));
  }

  @Test
  void theFirstNodeOfACliqueLeavesNothingAndThatOfACycleNearlyAll() {
    String claim = "residual sparsity: largest degree";
    assertThat(measure("complete:n=16").get(claim).get("t = 1, t' = 16").observed().getMax())
        .isZero();
    Findings.Finding cycle = measure("cycle:n=16").get(claim).get("t = 1, t' = 16");
    assertThat(cycle.observed().getMax()).isEqualTo(2);
    assertThat(cycle.most()).isCloseTo(16 * Math.log(256), within(1e-9));
  }

  @Test
  void aClaimCanFailToHold() {
    Findings.Finding component =
        measure(
                "gnp:n=1000,degree=12",
                "awake-mis.batches-per-group=1",
                "awake-mis.component-bound=5")
            .get("Awake-MIS: largest component")
            .get("all batches");
    assertThat(component.observed().getMax()).isGreaterThan(5);
    assertThat(component.held()).isZero();
  }
}

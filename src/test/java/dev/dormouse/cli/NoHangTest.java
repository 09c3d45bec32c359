package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A command that could go on for ever ends, and says why. */
class NoHangTest {
  @TempDir Path folder;

  @Test
  void whatWouldTakeYearsIsLeftOutOrRefused() throws IOException {
    String wide = " grid:rows=4,columns=4 --engine sequential --config conf/wide-ids.conf";
    assertThat(
            Outcome.ofLine("compare" + wide + " --seeds 1 --json")
                .json()
                .get("leftOut")
                .fieldNames())
        .toIterable()
        .containsExactly("naive-greedy");
    Outcome refused = Outcome.ofLine("run" + wide + " --algorithm naive-greedy");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("would take hours", "--max-rounds");
    assertThat(Outcome.ofLine("run" + wide + " --algorithm naive-greedy --max-rounds 9").exit())
        .isEqualTo(1);
  }

  @Test
  void manySmallComponentsSuitTheTreeAlgorithms() throws IOException {
    assertThat(
            Outcome.ofLine("compare gnp:n=4000,degree=0.2 --seeds 1 --json").json().get("leftOut"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "actors | return done(0).then(again -> start(node));",
        "sequential | while (!Thread.interrupted()) {} return done(true);"
      })
  @Tag("thorough")
  void aNodeThatNeverWakesIsNamedWithItsLine(String engine, String body) throws IOException {
    Path mine =
        UserCode.write(folder, "Boolean", "if (node.degree() == 1) return done(true); " + body);
    Outcome run =
        Outcome.ofLine(
            "run path:n=3 --set limits.turn-time=1s --engine " + engine + " --algorithm {}", mine);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Vertex 1 has been computing for 1 s at Mine.java:6");
  }

  @Test
  void aRowThatFailedForWantOfMemoryRunsAgain() throws IOException {
    String sweep = "sweep gnp:n=9e6,degree=0 --engine actors --seeds 1 --out {}";
    assertThat(Outcome.ofLine(sweep, folder).exit()).isEqualTo(3);
    assertThat(Outcome.ofLine(sweep, folder).out()).contains("0 of them resumed");
  }
}

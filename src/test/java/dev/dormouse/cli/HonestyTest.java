package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dormouse.Outcome;
import dev.dormouse.UserCode;
import dev.dormouse.experiment.Metric;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing is claimed that was not checked, and no figure is made up. */
class HonestyTest {
  @TempDir Path folder;

  @Test
  void anUncheckedAlgorithmIsCalledSoEverywhere() throws IOException {
    Path mine = UserCode.write(folder, "Integer", "return done(1);");
    assertThat(Outcome.ofLine("compare path:n=4 --algorithms {}", mine).out())
        .containsPattern("Mine.java +not checked")
        .doesNotContain("5 of 5");
    JsonNode row =
        Outcome.ofLine("compare path:n=4 --json --algorithms {}", mine).json().at("/algorithms/0");
    assertThat(List.of(row.get("verified").asInt(), row.get("notChecked").asInt()))
        .containsExactly(0, 5);
    assertThat(row.get("misSize").isNull()).isTrue();
    Path out = folder.resolve("out");
    assertThat(Outcome.ofLine("sweep path:n=4 --algorithms {} --out {}", mine, out).out())
        .contains("3 not checked");
    assertThat(out.resolve("results.csv"))
        .content()
        .contains("not checked")
        .doesNotContain("verified");
    assertThat(out.resolve("report.html")).content().contains("not checked");
  }

  @Test
  void aRunThatCrashedHasNoFigures() throws IOException {
    Path mine = UserCode.write(folder, "Boolean", "return done(1 / node.round() > 0);");
    JsonNode row =
        Outcome.ofLine("compare path:n=4 --json --algorithms {}", mine).json().at("/algorithms/0");
    assertThat(Metric.withRole(Metric.Role.COST))
        .allMatch(metric -> row.get(metric.key()).isNull());
    Outcome.ofLine("sweep path:n=4 --algorithms {} --out {}", mine, folder.resolve("out"));
    assertThat(folder.resolve("out/results.csv")).content().contains("Mine.java:6.\",,,,,,,,,,,,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int count; | return done(true); | The field Mine.count is not final",
        "static class Box { static long seen; } | return done(true); | The field Box.seen is not final",
        "final java.util.Random coin = new java.util.Random(); |"
            + " return done(true); | Mine.coin holds something changeable",
        "; | for (int r = 1; r < 4; r++) awakeAt(r).sendAll(new Ping()).thenDone(true);"
            + " return done(true); | The step at Mine.java:6 is discarded",
        "; | var round = awakeAt(1).listen(Ping.class); node.ports().stream().forEach(p ->"
            + " round.send(p, new Ping())); return round.thenDone(true); | Mine.java:6 is discarded"
      })
  void aMistakeThatNoEngineCanSeeIsWarnedOf(String member, String body, String warning)
      throws IOException {
    Outcome run =
        Outcome.ofLine(
            "run path:n=1 --engine sequential --json --algorithm {}",
            UserCode.write(folder, "Boolean", body, member));
    assertThat(run.err()).contains("Warning: ", warning);
    assertThat(run.json().get("warnings")).hasSize(1);
  }

  @Test
  void aCheckerThatThrowsIsNamedWithItsLine() throws IOException {
    Path mine =
        UserCode.write(
            folder,
            "Integer",
            "return done(1);",
            "public java.util.Optional<String> check(dev.dormouse.graph.Graph graph,"
                + " java.util.List<Integer> outputs) { outputs.get(9); return null; }");
    Files.writeString(
        mine,
        Files.readString(mine)
            .replace(
                "Algorithm<Integer>", "Algorithm<Integer>, dev.dormouse.check.Checker<Integer>"));
    assertThat(Outcome.ofLine("run path:n=2 --engine sequential --algorithm {}", mine).err())
        .containsPattern("checker threw .* at Mine.java:4\\.");
  }

  @Test
  void overOneWindowOnlyTheAwakeJoulesDiffer() throws IOException {
    JsonNode json =
        Outcome.ofLine(
                "compare gnp:n=300,degree=8 --seeds 1 --json --algorithms luby,awake-mis-lean")
            .json();
    JsonNode luby = json.at("/algorithms/0");
    double window = json.get("windowSeconds").asDouble();
    assertThat(window).isEqualTo(json.at("/algorithms/1/radioSeconds").asDouble());
    double asleep = (window - 0.010 * luby.get("awakeMax").asDouble()) * 0.00948e-3;
    assertThat(luby.get("windowJoulesMax").asDouble())
        .isCloseTo(luby.get("awakeJoulesMax").asDouble() + asleep, within(1e-12));
  }

  @Test
  void aRoundThatCannotHoldWhatANodeHearsIsNoted() throws IOException {
    // The hub hears 100 frames of 136 bits and a priority of 30 to 39, at 250 kb/s.
    String run = "run star:n=101 --algorithm luby --engine sequential --details";
    JsonNode energy = Outcome.ofLine(run + " --json").json().get("energy");
    assertThat(energy.get("crowded").asInt()).isEqualTo(1);
    assertThat(energy.get("busiestSeconds").asDouble()).isBetween(0.0664, 0.07);
    assertThat(Outcome.ofLine(run).out()).contains("more is heard in one round than fits");
    assertThat(Outcome.ofLine(run.replace("101", "9")).out()).doesNotContain("more is heard");
  }

  @ParameterizedTest
  @CsvSource({"Integer, 1, NOT CHECKED", "Boolean, true, verified"})
  void whenAllNodesCrashTheDeclaredOutputTellsTheProblem(String type, String value, String verdict)
      throws IOException {
    Path mine =
        UserCode.write(
            folder, type, "return awakeAt(1).sendAll(new Ping()).thenDone(" + value + ");");
    assertThat(
            Outcome.ofLine(
                    "run path:n=3 --engine sequential --set faults.crashes=1 --set faults.crash-by=1 --algorithm {}",
                    mine)
                .out())
        .containsPattern("verdict .*" + verdict);
  }
}

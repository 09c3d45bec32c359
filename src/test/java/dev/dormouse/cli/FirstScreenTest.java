package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Outcome;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a newcomer sees first. */
class FirstScreenTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run gnp:n=50,degree=5 --engine sequential",
        "compare gnp:n=50,degree=5 --algorithms awake-mis"
      })
  void theRadioIsKeptForThoseWhoAsk(String command) {
    assertThat(Outcome.ofLine(command).out())
        .containsPattern("\\A.*verified")
        .contains(" mJ")
        .doesNotContain("days", "drift");
    for (String flag : List.of(" --details", " --radio nrf52840", " --set radio=tsch")) {
      assertThat(Outcome.ofLine(command + flag).out()).contains("days", "drift");
    }
  }

  @Test
  void eachHelpEndsWithTwoExamplesWhoseFlagsExist() {
    for (String name : Main.withCommands(Main.COMMANDS).getSubcommands().keySet()) {
      String[] help = Outcome.of(name, "--help").out().split("\nExamples:\n", -1);
      assertThat(help[1].lines())
          .hasSize(2)
          .allMatch(example -> example.contains("dormouse " + name));
      assertThat(Pattern.compile("--[a-z-]+").matcher(help[1]).results())
          .allMatch(flag -> help[0].contains(flag.group()));
    }
    assertThat(Outcome.of("run", "--help-all").out()).contains("[OPTIONS] GRAPH", "\nEnergy:\n");
  }

  @Test
  void theShortHelpShowsACommandsOwnFlagsAndNamesTheRest() {
    for (String name : List.of("check", "grade", "worst")) {
      assertThat(Outcome.of(name, "--help").out())
          .contains("--claim=", "--on=", "--config=", "--help-all adds", "Reading an odd file")
          .doesNotContain("--radio", "--delimiter", "--edge-value");
      assertThat(Outcome.of(name, "--help-all").out())
          .contains("--claim=", "--delimiter=", "--edge-value=")
          .doesNotContain("--help-all adds");
    }
    assertThat(Outcome.of("inspect", "--help").out()).contains("--delimiter=");
    assertThat(Outcome.of("lifetime", "--help").out()).contains("--battery=", "--inputs=");
  }

  @Test
  void theShellLearnsCommandsFlagsAndAlgorithms() {
    assertThat(Outcome.of("completion").out())
        .contains("lifetime", "--min-delivery", "awake-mis-brisk");
  }

  @Test
  void resultsRecordTheVersion() throws IOException {
    assertThat(
            Outcome.ofLine("run path:n=2 --engine sequential --json")
                .json()
                .get("dormouseVersion")
                .asText())
        .matches("\\d+\\.\\d+\\.\\d+.*");
  }
}

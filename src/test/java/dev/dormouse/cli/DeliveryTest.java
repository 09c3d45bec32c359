package dev.dormouse.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dormouse.Dormouse;
import dev.dormouse.Fixtures;
import dev.dormouse.Outcome;
import dev.dormouse.experiment.Result;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
  @ParameterizedTest
  @CsvSource({
    "star:n=20000,auto,direct",
    "star:n=20001,auto,bundled",
    "star:n=30000,direct,direct",
    "path:n=3,bundled,bundled"
  })
  @Tag("thorough")
  void theResultSaysWhichDeliveryRan(String graph, String asked, String ran) {
    Result result = Dormouse.on(graph).algorithm("vt-mis").set("actors.delivery", asked).run();
    assertThat(result.delivery()).contains(ran);
    assertThat(result.digest()).isEqualTo(Fixtures.run("vt-mis", graph, 1).digest());
  }

  @Test
  void aTraceIsTheSameEitherWay() {
    String run = "run gnp:n=60,degree=8 --algorithm ldt-mis --set links.loss=0.001 --trace - ";
    List<List<String>> traces =
        Stream.of(
                "--engine sequential",
                "--set actors.delivery=direct",
                "--set actors.delivery=bundled")
            .map(how -> Outcome.ofLine(run + how).out().lines().toList())
            .toList();
    assertThat(traces.get(0))
        .anyMatch(line -> line.contains("lose"))
        .isEqualTo(traces.get(1))
        .isEqualTo(traces.get(2));
  }

  @Test
  void workersCannotTalkDirectly() {
    assertThat(Outcome.ofLine("run path:n=3 --local-workers 2 --set actors.delivery=direct").err())
        .contains("for one JVM");
  }
}
